import { Failure } from '../type/failure.ts';
import { noOptions, type Options } from '../type/options.ts';
import type { Json } from '../type/result.ts';
import type { Place } from '../type/run.ts';
import { toJSON, type Type } from '../type/type.ts';
import { type Operand, operandData, resolveOperand, showOperand } from './operand.ts';
import { isReference, misuse, type Rule, type RuleOptions } from './rule.ts';

function isSame({ type, value }: Place, json: Json, options: Options): boolean {
  if (value === json) return true;
  if (value === null || json === null) return false;
  if (type.codec.compare) return type.codec.compare(value, json, options) === 0;
  const other = type.readInput(json, 'valueOrJson', options);
  return !(other instanceof Failure) && JSON.stringify(toJSON(type, value)) === JSON.stringify(toJSON(type, other));
}

function verifyLiterals(code: string, literals: readonly unknown[], type: Type): void {
  const fits = (literal: unknown): boolean =>
    type.codec.compare
      ? type.codec.compare(literal, literal, noOptions) === 0
      : !(type.readInput(literal, 'valueOrJson', noOptions) instanceof Failure);
  const misfit = literals.findIndex((literal) => !isReference(literal) && !fits(literal));
  if (misfit >= 0) misuse(code, type, `It can never hold ${JSON.stringify(literals[misfit])}. Name one of its values.`);
}

function equality(code: string, operand: unknown, english: [string, string], { message }: RuleOptions): Rule {
  const other = operandData(operand);
  const wanted = code === 'equals';
  return {
    code,
    params: { value: other },
    message,
    // An empty "repeat your password" does not match a filled one.
    judgesBlank: wanted && isReference(other),
    verify: (type) => verifyLiterals(code, [other], type),
    test(place, run) {
      const found = resolveOperand(other, place, run);
      if (!found || place.partial || isSame(place, found.json, run.options) === wanted) return undefined;
      const { json, fieldLabel } = found;
      // The other field's value stays out of the issue, since it may be a password.
      if (fieldLabel && isReference(other)) {
        return new Failure(code, english[1], { reason: 'field', field: other.name }, { field: fieldLabel });
      }
      return new Failure(code, english[0], { value: json }, { value: showOperand(place.type, json, run.options) });
    },
  };
}

/** The same as a literal, another field or a context value. */
export const equals = (other: Operand<unknown>, options: RuleOptions = {}): Rule =>
  equality('equals', other, ['Enter {value}.', 'Enter the same as in {field}.'], options);

/** Not the same as a literal, another field or a context value. */
export const notEquals = (other: Operand<unknown>, options: RuleOptions = {}): Rule =>
  equality(
    'notEquals',
    other,
    ['Enter something other than {value}.', 'Enter something other than in {field}.'],
    options,
  );

/** One of these values. */
export function oneOf(allowed: readonly unknown[], { message }: RuleOptions = {}): Rule {
  const values = allowed.map(operandData) as Json[];
  if (values.length === 0) throw new RangeError('Give oneOf() at least one value.');
  return {
    code: 'oneOf',
    params: { values },
    message,
    verify: (type) => verifyLiterals('oneOf', values, type),
    test(place, { options }) {
      if (place.partial || values.some((json) => isSame(place, json, options))) return undefined;
      const texts = values.map((json) => showOperand(place.type, json, options));
      const shown = texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', ');
      return new Failure('oneOf', 'Enter one of: {values}.', { values }, { values: shown });
    },
  };
}
