import type { Entry } from '../type/entry.ts';
import { attempt, Failure } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import type { Source } from '../type/run.ts';
import { Type } from '../type/type.ts';
import { isAlike } from './is-alike.ts';
import { readUnstated } from './read-unstated.ts';

export interface CustomOptions<Value> {
  /** Writes text that `parse` reads back. With no locale it is also the wire form. Default: `String(value)`. */
  format?(value: Value, options: Options): string;
  /** Shown when text cannot be read. */
  readonly example?: string;
  /** Names the type in an issue's `params` and in JSON Schema. */
  readonly name?: string;
  /** How inputs help with entering it: keyboard, autocomplete, format hint and decoration. */
  readonly entry?: Entry;
}

export interface CustomFunctions<Value> extends CustomOptions<Value> {
  /** Gives the value. To refuse the text, throw or return `null` or `undefined`. */
  parse(text: string, options: Options): Value | null | undefined;
}

/** A class with a static `parse`, or with a constructor that takes the text. */
export type ParsableClass<Value> =
  { parse(text: string): Value | null | undefined; readonly prototype: Value } | (new (text: string) => Value);

export function unreadableAs(name = 'custom', example?: string): Failure {
  const english = example ? 'Enter a value like {example}.' : 'This text cannot be read. Check it.';
  return new Failure('format', english, {
    reason: example ? 'example' : 'custom',
    type: name,
    ...(example && { example }),
  });
}

class CustomType<Value> extends Type<Value> {
  override readInput(input: unknown, source: Source, options: Options): unknown {
    return source === 'unstated' ? readUnstated(this, input, options) : super.readInput(input, source, options);
  }
}

/**
 * A type from a pair of functions, or from a class. Its wire form is its invariant text.
 *
 * @example custom(OrderId) // OrderId.parse(text) or new OrderId(text), and toString()
 */
export function custom<Value>(functions: CustomFunctions<Value> & { readonly prototype?: never }): Type<Value>;
export function custom<Value>(
  source: CustomFunctions<Value> | ParsableClass<Value>,
  options?: CustomOptions<Value>,
): Type<Value>;
// With the union alone, TypeScript could not type the parameters of an inline `parse`.
export function custom<Value>(
  source: CustomFunctions<Value> | ParsableClass<Value>,
  more: CustomOptions<Value> = {},
): Type<Value> {
  const isClass = typeof source === 'function';
  const settings: CustomOptions<Value> = isClass ? more : { ...source, ...more };
  const { format = String, example, name, entry } = settings;
  if (!isClass && typeof source.parse !== 'function')
    throw new TypeError('Give custom() a class, or an object with a parse function.');
  if (isClass && !settings.format && source.prototype.toString === Object.prototype.toString) {
    throw new TypeError(`Give the class ${source.name} a toString(), or pass { format } to custom().`);
  }
  const failure = (): Failure => unreadableAs(name, example);

  function parse(input: string, options: Options): NonNullable<Value> | Failure {
    const text = input.trim();
    const make = (): Value | null | undefined => {
      if (!isClass) return (source as CustomFunctions<Value>).parse(text, options);
      const maker = source as { parse?(text: string): Value } & (new (text: string) => Value);
      return maker.parse ? maker.parse(text) : new maker(text);
    };
    const value = attempt(make, failure);
    if (value instanceof Failure) return value;
    // `Date.parse` is a static parse too, but gives a number.
    return value == null || Number.isNaN(value) || (isClass && !(value instanceof source)) ? failure() : value;
  }

  function accept(value: unknown): NonNullable<Value> | Failure {
    if (isClass) return value instanceof source ? (value as NonNullable<Value>) : failure();
    // With no class to ask, a value is of the type if its text reads back.
    const text = attempt(() => format(value as Value, noOptions), failure);
    const again = typeof text === 'string' ? parse(text, noOptions) : failure();
    return again instanceof Failure || isAlike(again, value) ? again : failure();
  }

  return new CustomType<Value>(
    'custom',
    { name, example },
    {
      parse,
      accept,
      format,
      entry,
      toJSON: (value) => format(value, noOptions),
      fromJSON: (json) => (typeof json === 'string' ? parse(json, noOptions) : failure()),
    },
  );
}
