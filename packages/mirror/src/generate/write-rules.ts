import type { Condition, Reference, Rule } from '@typedfield/core';
import { guardedRules, isReference } from '@typedfield/core/internal';
import { call, expression, literal, options, quoted } from './source-text.ts';

/** The parameters that a rule's function takes before its options. */
const positional = ['condition', 'min', 'max', 'step', 'value', 'values', 'name'];

function writeReference({ source, name, options: given = {} }: Reference): string {
  return call(`t.${source}`, source === 'today' ? options(given) : quoted(name));
}

const writeOperand = (value: unknown): string => (isReference(value) ? writeReference(value) : literal(value));

export function writeCondition({ operator, reference, rules = [], conditions = [] }: Condition): string {
  const [inner] = conditions;
  if (operator === 'not' && inner?.reference && inner.rules?.length === 0)
    return `${writeReference(inner.reference)}.isBlank()`;
  if (!reference) return call(`t.${operator}`, ...conditions.map(writeCondition));
  const subject = writeReference(reference);
  const [only, second] = rules;
  if (!only) return `${subject}.isPresent()`;
  if (!second && only.code === 'equals' && only.params.value !== null)
    return call(`${subject}.is`, writeOperand(only.params.value));
  if (!second && only.code === 'oneOf') return call(`${subject}.isOneOf`, literal(only.params.values));
  return call(`${subject}.passes`, ...rules.map(writeRule));
}

/** The call that makes a rule. An imported rule is data, named after its function. */
export function writeRule(rule: Rule<never>): string {
  const { code, params, message } = rule;
  const leading = positional
    .filter((name) => name in params)
    // The cast: rules keep their condition under this name.
    .map((name) => (name === 'condition' ? writeCondition(params[name] as Condition) : writeOperand(params[name])));
  if (code === 'pattern') leading.push(expression(String(params.source), String(params.flags)));
  const named = Object.entries(params).filter(([name]) => ![...positional, 'rules', 'source', 'flags'].includes(name));
  return call(
    `t.${code}`,
    ...leading,
    ...guardedRules(rule).map(writeRule),
    options({ ...Object.fromEntries(named), message }),
  );
}
