import { evaluateForm } from '../collection/evaluate-form.ts';
import { isBlank } from '../locale/plain-text.ts';
import { unless, when } from '../rules/conditions.ts';
import { guardedRules } from '../rules/rules-within.ts';
import type { Condition, Rule } from '../rules/rule.ts';
import type { Codec } from '../type/codec.ts';
import { attempt, Failure } from '../type/failure.ts';
import { isReadable } from '../type/is-readable.ts';
import type { Options } from '../type/options.ts';
import type { Place, Run, Source } from '../type/run.ts';
import { type Definition, toJSON, Type } from '../type/type.ts';
import { unreadableAs } from './custom.ts';
import { isAlike } from './is-alike.ts';
import { readUnstated } from './read-unstated.ts';

export interface Transformation<Base, Value> {
  /** From the base type's value to yours. An exception becomes an issue. */
  to(value: Base): Value;
  /** And back. */
  from(value: Value): Base;
}

/** The part of the rules that needs the transformed value (`own`), or the part that does not. */
function partOf(rules: readonly Rule<never>[], own: boolean): Rule<never>[] {
  return rules.flatMap((rule) => {
    if (rule.code !== 'when' && rule.code !== 'unless') {
      return ['must', 'conformsTo', 'serverCheck'].includes(rule.code) === own ? [rule] : [];
    }
    const guarded = partOf(guardedRules(rule), own);
    const guard = rule.code === 'when' ? when : unless;
    return guarded.length > 0 ? [guard(rule.params.condition as Condition, ...guarded)] : [];
  });
}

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
    const base = this.base.check(...(partOf(rules, false) as Rule[]));
    return Object.assign(super.check(...(partOf(rules, true) as Rule[])), { base });
  }

  override with(changes: Partial<Definition>): this {
    const shared = { ...changes };
    if (changes.default != null) shared.default = this.transformation.from(changes.default);
    delete shared.rules;
    return Object.assign(super.with({ ...changes, default: undefined }), { base: this.base.with(shared) });
  }

  override evaluate(input: unknown, source: Source, run: Run): Run {
    return this.hasMembers && source === 'text' ? evaluateForm(this, input, run) : super.evaluate(input, source, run);
  }

  /** The base has the default, and so has to see whether the input is blank or missing. */
  override read(input: unknown, source: Source, options: Options): unknown {
    const isBlankText = typeof input === 'string' && isBlank(input);
    return isBlankText ? this.lift(this.base.read(input, source, options)) : super.read(input, source, options);
  }

  override readInput(input: unknown, source: Source, options: Options): unknown {
    if (source === 'unstated') return readUnstated(this, input, options);
    const { base, transformation } = this;
    if (input != null && (source === 'value' || source === 'valueOrJson')) {
      const value = this.lift(attempt(() => base.read(transformation.from(input), 'value', options), unreadableAs));
      if (source === 'value' || (!(value instanceof Failure) && isAlike(value, input))) return value;
      // An instance of a class is no wire form, so its own issues are the ones to report.
      const isData = typeof input !== 'object' || Array.isArray(input) || input.constructor === Object;
      if (!isData && value instanceof Failure) return value;
    }
    return this.lift(base.read(input, source, options));
  }

  readBase(input: unknown, options: Options): unknown {
    const { base } = this;
    return this.lift(
      base instanceof TransformType ? base.readBase(input, options) : base.read(input, 'value', options),
    );
  }

  /** From what the base has read to the user's value. Only a whole value is handed to `to`, which trusts its type. */
  private lift(value: unknown): unknown {
    if (value === null || value instanceof Failure) return value;
    if (isReadable(this.base, value, true)) return attempt(() => this.transformation.to(value), unreadableAs) ?? null;
    const failure = unreadableAs();
    halfRead.set(failure, value);
    return failure;
  }

  override untransformed(place: Place): Place {
    const { value } = place;
    const inner = { ...place, type: this.base };
    if (value instanceof Failure) return { ...inner, value: halfRead.get(value) ?? value };
    return value === null ? inner : { ...inner, value: attempt(() => this.transformation.from(value), unreadableAs) };
  }

  override judge(place: Place, run: Run): void {
    const before = run.issues.length;
    const inner = this.untransformed(place);
    this.base.judge(inner, run);
    place.partial = inner.partial;
    const stops = run.options.stopAtFirst && run.issues.length > before;
    if (!inner.partial && !stops) super.judge(place, run);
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
