import { align, toDecimal } from '../number/decimal-string.ts';
import { Failure } from '../type/failure.ts';
import { toJSON } from '../type/type.ts';
import type { Comparable } from './bounds.ts';
import { operandData, showOperand } from './operand.ts';
import { misuse, type Rule, type RuleOptions } from './rule.ts';

/** An exact multiple of the step: `0.3` is one of `0.1`. */
export function multipleOf(step: number | bigint | string, { message }: RuleOptions = {}): Rule<Comparable> {
  const decimal = toDecimal(step);
  if (!decimal || !(+decimal > 0)) throw new RangeError("Give multipleOf() a step above zero, such as '0.05'.");
  const params = { step: operandData(step) as number | string };
  return {
    code: 'multipleOf',
    params,
    message,
    verify: (type) => type.codec.layout ?? misuse('multipleOf', type, 'It is for numbers.'),
    test({ type, value }, { options }) {
      const own = toDecimal(toJSON(type, value));
      const [units, stepUnits] = align(own ?? '0', decimal);
      if (own && units % stepUnits === 0n) return undefined;
      return new Failure('multipleOf', 'Enter a multiple of {step}.', params, {
        step: showOperand(type, decimal, options),
      });
    },
  };
}
