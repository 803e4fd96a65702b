import { type Options, type Type, UnreadableText } from '@typedfield/core';
import { align, numberLayoutOf, shift, toDecimal, toJSON } from '@typedfield/core/internal';

/** The text of a number after an arrow key. `undefined` if the field has no number to step from. */
export function steppedText(
  type: Type,
  value: unknown,
  step: number | string | undefined,
  sign: bigint,
  options: Options,
): string | undefined {
  const layout = numberLayoutOf(type.entry, options);
  if (!layout || value instanceof UnreadableText) return undefined;
  const from = toDecimal(toJSON(type, value) ?? 0);
  const by = toDecimal(step ?? shift('1', -layout.power));
  if (!from || !by || by === '0') return undefined;
  const [units, stepUnits, scale] = align(from, by);
  return type.codec.show?.(shift(`${units + sign * stepUnits}`, -scale), options);
}
