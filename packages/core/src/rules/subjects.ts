import { translated } from '../messages/message.ts';
import { compareNumbers, toDecimal } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import type { Json } from '../type/result.ts';
import { toJSON, Type } from '../type/type.ts';
import { not, passes } from './conditions.ts';
import { equals, oneOf } from './equality.ts';
import { type Operand, operandData } from './operand.ts';
import { findFields, splitReference, startOf, untransformed } from './references.ts';
import type { Condition, Reference, Rule } from './rule.ts';
import { fieldUse } from './verify-path.ts';

/** A reference that conditions can be asked about. An unreadable field makes a condition neither true nor false. */
export interface Subject extends Reference {
  is(value: Operand<unknown>): Condition;
  isOneOf(values: readonly unknown[]): Condition;
  isPresent(): Condition;
  isBlank(): Condition;
  /** Is present and keeps these rules: `field('quantity').passes(min(10))`. */
  passes(...rules: readonly Rule<never>[]): Condition;
}

/** Adds what every reference does alike, so that rules with plain operands do without it. */
export const toReference = (own: Omit<Reference, 'asOperand'>): Reference => ({
  ...own,
  asOperand(place, run) {
    const [target] = own.resolve(place, run);
    if (!target || target.value instanceof Failure) return undefined;
    const json = toJSON(target.type, target.value);
    if (own.source !== 'field') return { json };
    return { json, fieldLabel: translated(target.type.definition.label, run.options) ?? String(target.key) };
  },
});

const subject = (reference: Reference): Subject => ({
  ...reference,
  is: (value) => (value === null ? not(passes(reference, [])) : passes(reference, [equals(value)])),
  isOneOf: (values) => passes(reference, [oneOf(values)]),
  isPresent: () => passes(reference, []),
  isBlank: () => not(passes(reference, [])),
  passes: (...rules) => passes(reference, rules),
});

/**
 * Another field of the same object. `address.zip` goes into a member, `../kind` out of a row or a nested object,
 * and in a condition `lines.*.fragile` means any row.
 */
export function field(path: string): Subject {
  const steps = splitReference(path);
  const reference = toReference({
    source: 'field',
    name: path,
    resolve: (place) =>
      findFields(place, steps).map((found) => (found.value instanceof Failure ? found : untransformed(found))),
    start: (place) => startOf(place, steps[0]),
    uses: (rules) => [fieldUse(path, rules)],
  });
  return subject(reference);
}

/** Context values have no declared type, so they are compared by what they look like. */
function compareLoosely(first: unknown, second: unknown): number {
  if (toDecimal(first) && toDecimal(second)) return compareNumbers(first, second);
  if (first === second) return 0;
  return typeof first === 'string' && typeof second === 'string' ? (first < second ? -1 : 1) : NaN;
}

export const untyped = (): Type =>
  new Type<unknown>(
    'context',
    {},
    { parse: String, format: String, accept: (value) => value ?? null, compare: compareLoosely },
  );

function contextMember(holder: unknown, name: string): unknown {
  if (holder == null) return holder;
  return name in Object.prototype ? undefined : (holder as Record<string, unknown>)[name];
}

/**
 * A value from the `context` option, such as a shop's setting. `limits.quantity` goes into a member.
 * A key that the context lacks throws, so that a forgotten context never passes unseen; `null` counts as blank.
 */
export function context(path: string): Subject {
  const type = untyped();
  const names = path.split('.');
  const reference = toReference({
    source: 'context',
    name: path,
    resolve(_, { options }) {
      const value = names.reduce(contextMember, options.context);
      if (value === undefined) {
        throw new Error(`A rule needs context('${path}'). Pass it in the context option, or null.`);
      }
      return [{ type, value: value === '' ? null : (operandData(value) as Json) }];
    },
  });
  return subject(reference);
}
