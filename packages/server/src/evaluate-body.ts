import { type AsyncOptions, type Result, type Type, UnreadableText } from '@typedfield/core';
import {
  evaluateAsync,
  overlay,
  recognizeFormRows,
  recognizeJsonRows,
  storedFileFinder,
} from '@typedfield/core/internal';
import { restoreNumbers } from './body/exact-numbers.ts';
import type { ParsedJson } from './body/json.ts';

type BodyOptions = AsyncOptions & { readonly base?: unknown };

/** Judges a body, or with a `base` the record that the body makes of it. */
export async function evaluateBody<Value>(
  type: Type<Value>,
  body: unknown,
  source: 'json' | 'text',
  options: BodyOptions,
): Promise<Result<Value>> {
  const { base } = options;
  if (base == null) return evaluateAsync(type, body, source, options);
  const storedFile = storedFileFinder(type, base, options);
  const result = await evaluateAsync(overlay(type, base), body, source, { ...options, storedFile });
  // So that `toJSON` with the same base gives each row its own unknown members back.
  if (result.ok && source === 'json') recognizeJsonRows(type, result.value, body, base);
  else if (result.ok) recognizeFormRows(result.value, body);
  // The cast: the twin reads the type's own values.
  return result as Result<Value>;
}

export async function evaluateJson<Value>(
  type: Type<Value>,
  { json, spelled }: ParsedJson,
  options: BodyOptions,
): Promise<Result<Value>> {
  const exact = spelled === undefined ? json : restoreNumbers(type, json, spelled, options, options.base);
  if (exact instanceof UnreadableText) return { ok: false, issues: [exact.issue] };
  return evaluateBody(type, exact, 'json', options);
}
