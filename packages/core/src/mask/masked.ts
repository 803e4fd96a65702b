import type { Codec } from '../type/codec.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import { toJSON, Type } from '../type/type.ts';
import { compileMask, type Filled, type Mask, type MaskOptions, type MaskSource } from './mask.ts';
import { maskEntry } from './mask-entry.ts';

export interface MaskedOptions<Value> extends MaskOptions {
  /** The type that reads the filled mask: `masked('99/99/9999', { of: date() })` gives a date. */
  readonly of?: Type<Value>;
}

const mostPaddedPlaces = 9;

function completed(mask: Mask, filled: Filled | undefined, options: Options): Filled | Failure | null {
  if (filled?.complete) return filled;
  if (filled?.characters.length === 0 && filled.prompted === mask.outline(options)) return null;
  const params = { reason: 'mask', example: mask.example(options), ...(filled && { incomplete: true }) };
  return new Failure('format', 'Use the format {example}.', params);
}

function slotsCodec(mask: Mask): Codec<string> {
  const valueOf = (filled: Filled | Failure | null): string | Failure | null =>
    filled instanceof Failure || !filled ? filled : filled.characters.join('');
  return {
    parse: (text, options) => valueOf(completed(mask, mask.read(text, options), options)),
    accept: (value, options) =>
      typeof value === 'string'
        ? valueOf(completed(mask, mask.fill([...value], options), options))
        : wrongKind('string'),
    format: (value, options) => mask.fill([...value], options)?.text ?? value,
    textual: true,
  };
}

/** Without a locale the mask's `.` and `,` are English, so `9,999` is in no doubt. */
const withMarks = (codec: Codec<unknown>, options: Options): Options =>
  codec.layout?.(options).group === '' ? { ...options, locale: 'en' } : options;

function typedCodec(mask: Mask, of: Type): Codec<unknown> {
  const { codec } = of;
  const isDate = codec.pattern !== undefined;

  function parseFilled(text: string, options: Options): unknown {
    const read = mask.read(text, options);
    // From the right, `50` in `999.99` is not yet fifty, nor half of one.
    const filled = completed(mask, read?.lacksPoint ? { ...read, complete: false } : read, options);
    return filled instanceof Failure || !filled ? filled : codec.parse(filled.text, withMarks(codec, options));
  }

  /** The value in the mask, if there is a way to write it that reads back. */
  function fitted(value: unknown, options: Options): string | undefined {
    const readsBack = (filled: Filled | undefined): boolean => {
      const again = filled ? parseFilled(filled.text, options) : null;
      return again !== null && !(again instanceof Failure) && toJSON(of, again) === toJSON(of, value);
    };
    // The locale may write `9:05 AM` where the mask wants `09:05`, and a number may need zeros at either end.
    const texts = [codec.format(value, options), codec.format(value, noOptions)];
    const whole = texts.map((text) => mask.read(text, options)).find(readsBack);
    if (whole) return whole.text;
    const digits = texts[0]?.replace(/\P{Nd}/gu, '') ?? '';
    const room = mask.outline(options).length - [...digits].length;
    const places = codec.layout ? Math.min(room, mostPaddedPlaces) : 0;
    for (let before = 0; before <= room; before++) {
      for (let after = 0; after <= places; after++) {
        const filled = mask.fill([...('0'.repeat(before) + digits + '0'.repeat(after))], options);
        if (filled?.complete && readsBack(filled)) return filled.text;
      }
    }
    return undefined;
  }

  const format = (value: unknown, options: Options): string => fitted(value, options) ?? codec.format(value, options);

  function parse(text: string, options: Options): unknown {
    const value = parseFilled(text, options);
    if (!isDate || !(value instanceof Failure)) return value;
    // Where the locale's order does not suit the mask, `format` writes the date unmasked, and that must read back.
    const unmasked = codec.parse(text, options);
    return !(unmasked instanceof Failure) && format(unmasked, options) === text ? unmasked : value;
  }

  /** A value that was not typed must fit too. Whether a date does depends on the locale, so dates are let through. */
  function mustFit(value: unknown, options: Options): unknown {
    if (isDate || value === null || value instanceof Failure || fitted(value, noOptions)) return value;
    return completed(mask, undefined, options);
  }

  return {
    ...codec,
    parse,
    format,
    accept: (value, options) => mustFit(codec.accept(value, options), options),
    fromJSON: codec.fromJSON && ((json, options) => mustFit(codec.fromJSON?.(json, options), options)),
  };
}

/**
 * Text of a fixed shape. The value holds the slots' characters alone.
 *
 * @example masked('(999) 999-9999').parse('415.555.0132') // '4155550132'
 */
export function masked<Value = string>(source: MaskSource, { of, ...options }: MaskedOptions<Value> = {}): Type<Value> {
  const mask = compileMask(source, options, {
    fixedLiterals: !!of && 'formats' in of.definition.options,
    exactLiterals: !!of?.codec.layout,
    padsParts: !!of?.codec.pattern,
  });
  const data = { mask: source, ...options };
  const entry = { ...of?.entry, ...maskEntry(mask, options) };
  // The cast: without `of`, Value is its default.
  if (!of) return new Type('masked', data, { ...slotsCodec(mask), entry }) as unknown as Type<Value>;
  if (Object.getPrototypeOf(of) !== Type.prototype) {
    throw new TypeError('Give masked() a type of one value as `of`, and apply transform() to the result.');
  }
  return Object.assign(of.with({ masked: data }), { codec: { ...typedCodec(mask, of), entry } });
}
