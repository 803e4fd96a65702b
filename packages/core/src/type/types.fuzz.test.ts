import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { anyLocale, anyText, fuzz, mistyped } from '../testing/fuzz.ts';
import { expectRoundTrips, expectSoundReading } from '../testing/reads.ts';
import { samples, valuesOf } from '../testing/samples.ts';

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  withBoxedValues: true,
  maxDepth: 2,
});

describe.each(samples)('%s', (_, type, wire) => {
  const values = valuesOf(type, wire);

  test('a value comes back from its text and its wire form', () => {
    fuzz(fc.property(values, anyLocale, (value, locale) => expectRoundTrips(type, value, locale)));
  });

  test('any text gives issues, or a value that comes back too', () => {
    const typed = anyLocale.chain((locale) => {
      const written = values.map((value) => type.format(value, { locale }));
      return fc.tuple(fc.oneof(anyText, mistyped(written)), fc.constant(locale));
    });
    fuzz(fc.property(typed, ([text, locale]) => expectSoundReading(type, text, locale)));
  });
});

test('no value makes a type throw', () => {
  const types = fc.constantFrom(t.file(), ...samples.flatMap(([, type]) => [type, t.list(type), t.array(type)]));
  fuzz(
    fc.property(types, anything, (type, input) => {
      const form = t.object({ a: type, b: t.object({ a: type }).optional() });
      const results = [
        type.validate(input),
        t.fromJSON(type, input),
        form.parse({ a: input, b: input }),
        form.validate(input),
      ];
      for (const result of results) expect(result.ok || result.issues.length > 0).toBe(true);
      expect(() => type['~standard'].validate(input)).not.toThrow();
    }),
  );
});
