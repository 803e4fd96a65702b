import { UnreadableText } from '@typedfield/core';
import { isHolder } from '@typedfield/core/internal';

const isData = (value: unknown): value is Record<string, unknown> => isHolder(value) || value instanceof UnreadableText;

/** Compares by content what react-hook-form copies, and unreadable text. Any other object is only the same as itself. */
export function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (first instanceof Date && second instanceof Date) return Object.is(+first, +second);
  if (!isData(first) || !isData(second)) return false;
  const keys = Object.keys(first);
  return keys.length === Object.keys(second).length && keys.every((key) => isSame(first[key], second[key]));
}
