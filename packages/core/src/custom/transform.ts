import { guardedRules } from '../rules/rules-within.ts';
import type { Rule } from '../rules/rule.ts';
import type { Codec } from '../type/codec.ts';
import { attempt, Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Place, Run, Source } from '../type/run.ts';
import { type Definition, toJSON, Type } from '../type/type.ts';
import { unreadableAs } from './custom.ts';

export interface Transformation<Base, Value> {
  /** From the base type's value to yours. An exception becomes an issue. */
  to(value: Base): Value;
  /** And back. */
  from(value: Value): Base;
}

/** Whether a value that was read has all its members, and can be handed to a function that trusts its type. */
function isWhole(type: Type, value: unknown): boolean {
  const { fields, item } = type as { fields?: Record<string, Type>; item?: Type };
  if (value === null) return !!(type.definition.optional ?? type.definition.skipRules);
  if (value instanceof Failure) return false;
  if (item) return (value as unknown[]).every((row) => isWhole(item, row));
  return Object.entries(fields ?? {}).every(([name, field]) =>
    isWhole(field, (value as Record<string, unknown>)[name]),
  );
}

const takesFunction = (rule: Rule<never>): boolean =>
  ['must', 'conformsTo', 'serverCheck'].includes(rule.code) || guardedRules(rule).some(takesFunction);

/** For each failure that stands for a half-read object or array, what was read. The base type reports its issues. */
const halfRead = /* @__PURE__ */ new WeakMap<Failure, unknown>();

class TransformType extends Type {
  declare base: Type;
  declare transformation: Transformation<unknown, unknown>;

  constructor(base: Type, transformation: Transformation<unknown, unknown>) {
    const { from } = transformation;
    const { compare } = base.codec;
    const codec: Codec<unknown> = {
      ...base.codec,
      format: (value, options) => base.format(from(value), options),
      toJSON: (value) => toJSON(base, from(value)),
      compare:
        compare &&
        ((first, second, options) => compare(typeof first === 'object' ? from(first) : first, second, options)),
      textual: false,
    };
    super(base.definition.kind, base.definition.options, codec);
    const definition = { ...base.definition, rules: [], default: undefined };
    Object.assign(this, { base, transformation, definition, hasMembers: base.hasMembers });
  }

  /** Built-in rules go to the base, where they can be compared and exported. Functions get the transformed value. */
  override check(...rules: readonly Rule<never>[]): this {
    const base = this.base.check(...(rules.filter((rule) => !takesFunction(rule)) as Rule[]));
    return Object.assign(super.check(...(rules.filter(takesFunction) as Rule[])), { base });
  }

  override with(changes: Partial<Definition>): this {
    const shared = { ...changes };
    if (changes.default != null) shared.default = this.transformation.from(changes.default);
    delete shared.rules;
    return Object.assign(super.with({ ...changes, default: undefined }), { base: this.base.with(shared) });
  }

  override readInput(input: unknown, source: Source, options: Options): unknown {
    const { base, transformation } = this;
    const fromValue = (): unknown => base.read(transformation.from(input), 'value', options);
    let value =
      source === 'value' && input != null ? attempt(fromValue, unreadableAs) : base.read(input, source, options);
    if (source === 'valueOrJson' && input != null && !isWhole(base, value) && typeof input === 'object')
      value = attempt(fromValue, unreadableAs);
    if (value === null || value instanceof Failure) return value;
    if (isWhole(base, value)) return attempt(() => transformation.to(value), unreadableAs) ?? null;
    const failure = unreadableAs();
    halfRead.set(failure, value);
    return failure;
  }

  override judge(place: Place, run: Run): void {
    const { value } = place;
    const baseValue =
      value instanceof Failure
        ? (halfRead.get(value) ?? value)
        : value === null
          ? null
          : attempt(() => this.transformation.from(value), unreadableAs);
    const inner: Place = { ...place, type: this.base, value: baseValue };
    this.base.judge(inner, run);
    place.partial = inner.partial;
    if (!inner.partial) super.judge(place, run);
  }
}

/**
 * The same type over values of your own. Text, wire form and built-in rules stay those of the base.
 *
 * @example transform(decimal(), { to: (text) => new Big(text), from: (big) => big.toFixed() })
 */
export const transform = <Base, Value>(
  base: Type<Base>,
  transformation: Transformation<NonNullable<Base>, Value>,
): Type<Value | Extract<Base, null>> =>
  new TransformType(base, transformation) as Type as Type<Value | Extract<Base, null>>;
