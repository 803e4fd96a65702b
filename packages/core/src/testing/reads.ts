import { expect, test } from 'vitest';
import { fromJSON, toJSON, type Type } from '../index.ts';
import { outcome } from './outcome.ts';

/** Declares one test for each row. The rows' expected values are model-labelled. */
export function reads(type: Type, locale: string | undefined, rows: readonly (readonly [string, unknown])[]): void {
  test.each(rows)(`${type.definition.kind} in ${locale ?? 'no locale'}: %j gives %o`, (text, expected) => {
    expect(outcome(type.parse(text, { locale }), expected)).toEqual(expected);
  });
}

/** A value comes back the same as text, as JSON and through `validate`. */
export function expectRoundTrips(type: Type, value: unknown, locale: string | undefined): void {
  const text = type.format(value, { locale });
  expect({ text, result: type.parse(text, { locale }) }).toEqual({ text, result: { ok: true, value } });
  expect(fromJSON(type, JSON.parse(JSON.stringify(toJSON(type, value))))).toEqual({ ok: true, value });
  expect(type.validate(value)).toEqual({ ok: true, value });
}

/** Text gives either issues with whole messages, or a value in its normal form. */
export function expectSoundReading(type: Type, text: string, locale: string | undefined): void {
  const result = type.parse(text, { locale });
  if (result.ok) expectRoundTrips(type, result.value, locale);
  else for (const { message } of result.issues) expect(message).toMatch(/^(?!.*(undefined|\{\w+\}))./);
}

/** Declares one test for each row: the text is refused with exactly these suggestions, and each of them reads. */
export function suggests(
  type: Type,
  locale: string | undefined,
  rows: readonly (readonly [string, ...string[]])[],
): void {
  test.each(rows)(
    `${type.definition.kind} in ${locale ?? 'no locale'}: the suggestions for %j`,
    (text, ...expected) => {
      const result = type.parse(text, { locale });
      const suggestions = result.ok ? undefined : (result.issues[0]?.suggestions ?? []);
      expect(suggestions?.map((one) => one.replace(/\s/g, ' '))).toEqual(expected);
      expect(suggestions?.filter((one) => !type.parse(one, { locale }).ok)).toEqual([]);
    },
  );
}
