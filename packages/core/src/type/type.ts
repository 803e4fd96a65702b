import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isBlank } from '../locale/plain-text.ts';
import type { Messages } from '../messages/message.ts';
import type { Condition, Rule } from '../rules/rule.ts';
import type { Codec } from './codec.ts';
import type { KindEntry } from './entry.ts';
import { Failure, missing, overLimit } from './failure.ts';
import { defaultTextLength, noOptions, type Options } from './options.ts';
import type { Json, Result } from './result.ts';
import { applyRules, type Place, report, type Run, type Source, toResult } from './run.ts';
import { trpcParser } from './trpc-parser.ts';

/** All that was said about a type, as data. */
export interface Definition {
  /** The name of the function that made it, such as `money`. */
  readonly kind: string;
  /** The arguments of that function. */
  readonly options: object;
  readonly rules: readonly Rule<never>[];
  readonly optional?: boolean;
  /** A blank member is left out of the wire form instead of being `null`. */
  readonly omitBlank?: boolean;
  readonly default?: unknown;
  readonly label?: string;
  readonly hint?: string;
  readonly messages?: Messages;
  readonly skipRules?: Condition | true;
  /** The mask and its options, on a type that was given to `masked` as `of`. */
  readonly masked?: object;
}

export interface OptionalOptions {
  /** Leave the member out of the wire form when it is blank, for servers that refuse `null`. */
  readonly omitBlank?: boolean;
}

/** The value type of a type. */
export type Infer<Of extends Type> = Of extends { readonly '~standard': StandardSchemaV1.Props<infer Value> }
  ? Value
  : never;

/** A value whose rules were skipped, so that any part of it may be blank. */
export type Unchecked<Value> =
  | null
  | (Value extends readonly (infer Item)[]
      ? Unchecked<Item>[]
      : Value extends Record<string, unknown>
        ? { [Key in keyof Value]: Unchecked<Value[Key]> }
        : Value);

/** A field described once: its reader, writer, rules and messages. Types are immutable; each method gives a new one. */
export class Type<Value = unknown> {
  declare readonly definition: Definition;
  /** @internal */
  declare readonly codec: Codec<unknown>;
  /** @internal Its members have names of their own in a form. */
  declare readonly hasMembers?: boolean;

  /** @internal */
  constructor(kind: string, options: object, codec: Codec<Value>) {
    this.definition = { kind, options, rules: [] };
    this.codec = codec;
  }

  /** Reads text as a person typed it, and applies the rules. Never throws on input. */
  parse(text: string | null | undefined, options: Options = noOptions): Result<Value> {
    return toResult(this.evaluate(text, 'text', { options, issues: [] }));
  }

  /** Checks a value that is already typed, and gives its normal form. */
  validate(value: unknown, options: Options = noOptions): Result<Value> {
    return toResult(this.evaluate(value, 'value', { options, issues: [] }));
  }

  /** Writes a value as text that `parse` reads back. No value gives the empty text. */
  format(value: Value | null | undefined, options: Options = noOptions): string {
    return value == null ? '' : this.codec.format(value, options);
  }

  /** Adds rules. */
  check(...rules: readonly Rule<NonNullable<Value>>[]): this {
    const type = this.with({ rules: [...this.definition.rules, ...rules] });
    for (const rule of rules) rule.verify?.(type);
    return type;
  }

  /** Blank input gives `null`. */
  optional(options?: OptionalOptions): Type<Value | null> {
    return this.with({ ...options, optional: true });
  }

  /** Blank or missing input gives this value. Under `optional()` only missing input does, and a blank is `null`. */
  default(value: NonNullable<Value>): this {
    const normal = this.readInput(value, 'value', noOptions);
    if (normal instanceof Failure) throw new TypeError(`Give default() a valid ${this.definition.kind}.`);
    return this.with({ default: normal ?? value });
  }

  /** Switches off the rules and `required`, always or while the condition holds. Text must still be readable. */
  skipRules(condition?: Condition): Type<Unchecked<Value>> {
    return this.with({ skipRules: condition ?? true }) as Type as Type<Unchecked<Value>>;
  }

  /** Names the field, in messages and beside its input. */
  label(label: string): this {
    return this.with({ label });
  }

  /** Help text for under the input. */
  hint(hint: string): this {
    return this.with({ hint });
  }

  /** Rewords messages for this field alone. */
  messages(messages: Messages): this {
    return this.with({ messages: { ...this.definition.messages, ...messages } });
  }

  /** Standard Schema. It takes a typed value or its wire form, and `Options` as `libraryOptions`. */
  get '~standard'(): StandardSchemaV1.Props<Value> {
    return {
      version: 1,
      vendor: 'typedfield',
      validate: (input, standard) =>
        toResult(this.evaluate(input, 'unstated', { options: standard?.libraryOptions ?? noOptions, issues: [] })),
    };
  }

  /** @internal tRPC looks for this. */
  get parseAsync(): (input: unknown) => unknown {
    return trpcParser(this);
  }

  /** @internal */
  get entry(): KindEntry {
    return this.codec.entry ?? {};
  }

  /** @internal */
  with(changes: Partial<Definition>): this {
    const copy: this = Object.create(Object.getPrototypeOf(this));
    return Object.assign(copy, this, { definition: { ...this.definition, ...changes } });
  }

  /** @internal Reads the whole input first and judges it afterwards, so that a rule can look at any other field. */
  evaluate(input: unknown, source: Source, run: Run): Run {
    run.value = this.read(input, source, run.options);
    this.judge({ type: this, value: run.value }, run);
    return run;
  }

  /** @internal Gives the value, `null` for a blank, or a `Failure`. No rule runs here. */
  read(input: unknown, source: Source, options: Options): unknown {
    const isAbsent = source === 'text' ? input == null : input === undefined;
    if (typeof input === 'string') {
      const limit = options.limits?.textLength ?? defaultTextLength;
      if (input.length > limit) return overLimit('textLength', limit, 'Use at most {limit} characters.');
      if ((this.codec.isBlank ?? isBlank)(input)) input = null;
    }
    const value = this.readInput(input, source, options);
    if (value instanceof Failure) {
      value.suggestions &&= value.suggestions.filter(
        (text) => !(this.readInput(text, 'text', options) instanceof Failure),
      );
    }
    const { default: fallback, optional, omitBlank } = this.definition;
    // Where `null` is a value that can be sent, someone who clears the field means it.
    const takesDefault = value === null && fallback !== undefined && (isAbsent || !optional || omitBlank);
    // Reading the default again copies it, so that results share nothing.
    return takesDefault ? this.readInput(fallback, 'value', options) : value;
  }

  /** @internal */
  readInput(input: unknown, source: Source, options: Options): unknown {
    if (input == null) return null;
    const { codec } = this;
    if (source === 'text' && typeof input === 'string') return codec.parse(input, options, this);
    if (source === 'json' && codec.fromJSON) return codec.fromJSON(input, options);
    const value = codec.accept(input, options);
    const mayBeWire = source !== 'value' && value instanceof Failure && typeof input === 'string';
    return mayBeWire && codec.fromJSON ? codec.fromJSON(input, options) : value;
  }

  /** @internal */
  judge(place: Place, run: Run): void {
    const { value, parent } = place;
    const { rules, optional, skipRules } = this.definition;
    if (value instanceof Failure) {
      run.unreadable = place.partial = true;
      report(value, place, run);
    } else {
      if (parent?.muted || (skipRules && (skipRules === true || skipRules.holds(place, run) !== false)))
        place.muted = true;
      if (value === null && !optional && !place.muted) {
        place.partial = true;
        report(missing(), place, run, rules.find((rule) => rule.code === 'required')?.message);
      } else {
        if (value !== null) this.judgeMembers?.(place, run);
        if (!place.muted) applyRules(rules, place, run);
      }
    }
    if (parent && place.partial) parent.partial = true;
  }

  /** @internal */
  judgeMembers?(place: Place, run: Run): void;

  /** @internal On a transform: the same place with the base's type and value. */
  untransformed?(place: Place): Place;
}

/** The wire form of a value: plain JSON, free of any locale. */
export const toJSON = <Value>(type: Type<Value>, value: NoInfer<Value> | null): Json =>
  // The cast: a codec with no `toJSON` has values that are JSON already.
  value == null ? null : type.codec.toJSON ? type.codec.toJSON(value) : (value as Json);

/** Reads the wire form, and applies the rules. */
export const fromJSON = <Value>(type: Type<Value>, json: unknown, options: Options = noOptions): Result<Value> =>
  toResult(type.evaluate(json, 'json', { options, issues: [] }));
