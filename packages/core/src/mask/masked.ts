import type { Codec } from '../type/codec.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import { toJSON, Type } from '../type/type.ts';
import { compileMask, type Filled, type Mask, type MaskOptions, type MaskSource } from './mask.ts';

export interface MaskedOptions<Value> extends MaskOptions {
  /** The type that reads the filled mask: `masked('99/99/9999', { of: date() })` gives a date. */
  readonly of?: Type<Value>;
}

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
    mask,
  };
}

function typedCodec(mask: Mask, of: Type): Codec<unknown> {
  const { codec } = of;
  const parse: Codec<unknown>['parse'] = (text, options) => {
    const filled = completed(mask, mask.read(text, options), options);
    return filled instanceof Failure || !filled ? filled : codec.parse(filled.text, options);
  };
  function format(value: unknown, options: Options): string {
    const own = codec.format(value, options);
    const readsBack = (text: string | undefined): boolean => {
      const again = text === undefined ? null : parse(text, options);
      return again !== null && !(again instanceof Failure) && toJSON(of, again) === toJSON(of, value);
    };
    // The locale may write `9:05 AM` where the mask wants `09:05`, and a number may need zeros in front.
    const digits = [...own.replace(/\P{Nd}/gu, '')];
    const slots = mask.outline(options).length;
    const padded = Array.from({ length: slots }, (_, zeros) => mask.fill([...'0'.repeat(zeros), ...digits], options));
    return (
      [mask.read(own, options), mask.read(codec.format(value, noOptions), options), ...padded]
        .map((filled) => filled?.text)
        .find(readsBack) ?? own
    );
  }
  return { ...codec, parse, format, mask };
}

/**
 * Text of a fixed shape. The value holds the slots' characters alone.
 *
 * @example masked('(999) 999-9999').parse('415.555.0132') // '4155550132'
 */
export function masked<Value = string>(source: MaskSource, { of, ...options }: MaskedOptions<Value> = {}): Type<Value> {
  const mask = compileMask(source, options);
  const data = { mask: source, ...options };
  // The cast: without `of`, Value is its default.
  if (!of) return new Type('masked', data, slotsCodec(mask)) as unknown as Type<Value>;
  if (Object.getPrototypeOf(of) !== Type.prototype) {
    throw new TypeError('Give masked() a type of one value as `of`, and apply transform() to the result.');
  }
  return Object.assign(of.with({ masked: data }), { codec: typedCodec(mask, of) });
}
