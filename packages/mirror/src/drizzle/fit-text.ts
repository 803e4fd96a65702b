import { type DecimalOptions, maxLength, minLength, oneOf, type TextOptions, type Type } from '@typedfield/core';
import { maxBytes } from './kept-rules.ts';
import type { TextStorage } from './storage.ts';
import { tighten } from './tighten.ts';
import { unfit } from './unfit.ts';

/** The longest value of a type that is held as a string but takes no length rule. */
function longestValue({ definition: { kind, options } }: Type): number | undefined {
  if (kind === 'decimal' || kind === 'money' || kind === 'percent') {
    return ((options as DecimalOptions).precision ?? Infinity) + '-0.'.length;
  }
  const lengths: Record<string, number> = { yearMonth: 7, date: 10, time: 18, dateTime: 29, duration: Infinity };
  return lengths[kind];
}

function withinBytes(type: Type, bytes: number): Type {
  // A character takes up to four.
  const isShortEnough =
    tighten(type, maxLength(Math.floor(bytes / 4))).definition.rules.length === type.definition.rules.length;
  return isShortEnough ? type : type.check(maxBytes(bytes));
}

export function fitText(type: Type, { length, inBytes, spaces, values }: TextStorage): Type {
  if (!type.codec.textual) {
    const longest = longestValue(type);
    if (longest === undefined || values) unfit('Use text() or choice() for the field.');
    if (longest > (length ?? Infinity) || spaces === 'added') unfit('Make it a text column, or one of its own type.');
    return type;
  }
  const { trim, verbatim }: TextOptions = type.definition.options;
  if (spaces === 'cut' && (type.definition.kind === 'password' || verbatim || trim === false)) {
    unfit('The column drops spaces at the end. Make it a varchar.');
  }
  const lengths = length === undefined ? [] : [maxLength(length), ...(spaces === 'added' ? [minLength(length)] : [])];
  const counted = tighten(type, ...lengths);
  const fitted = inBytes && length ? withinBytes(counted, length) : counted;
  if (!values) return fitted;
  // A field that trims or folds case cannot give every value as the enum spells it.
  const reachable = values.filter((value) => type.read(value, 'value', {}) === value);
  return reachable.length > 0 ? fitted.check(oneOf(reachable)) : unfit(`Use choice() of ${values.join(', ')}.`);
}
