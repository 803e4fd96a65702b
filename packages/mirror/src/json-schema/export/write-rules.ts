import type { Condition, Json, Reference, Rule } from '@typedfield/core';
import { guardedRules, isRecord, isReference } from '@typedfield/core/internal';
import type { Skip } from '../format/skipped.ts';

const dataRules = new Set([
  ...['required', 'mustBeTrue', 'min', 'max', 'greaterThan', 'lessThan', 'between', 'multipleOf'],
  ...['minLength', 'maxLength', 'minItems', 'maxItems', 'unique', 'pattern', 'creditCard'],
  ...['equals', 'notEquals', 'oneOf', 'when', 'unless', 'ensure', 'serverCheck'],
]);

const conditionOf = (rule: Rule<never>): Condition | undefined => rule.params.condition as Condition | undefined;

/** A condition with a part missing would hold at other times, so it travels whole or not at all. */
export function canTravel({ rules = [], conditions = [] }: Condition): boolean {
  const isData = (rule: Rule<never>): boolean => {
    const condition = conditionOf(rule);
    return dataRules.has(rule.code) && (!condition || canTravel(condition)) && guardedRules(rule).every(isData);
  };
  return rules.every(isData) && conditions.every(canTravel);
}

const writeReference = ({ source, name, options }: Reference): Record<string, Json> =>
  source === 'today' ? { today: { ...options } } : { [source]: name };

function writeParameter(value: unknown): Json {
  if (isReference(value)) return writeReference(value);
  // The casts: rules hold their literals in wire form. An object is wrapped so that it cannot pass for a reference.
  return isRecord(value) ? { literal: value as Json } : (value as Json);
}

export function writeCondition({ operator, reference, rules = [], conditions = [] }: Condition): Json {
  // The rules of a condition show no message, so none is lost here.
  if (reference) return { ...writeReference(reference), passes: writeRules(rules, () => undefined) };
  const inner = conditions.map(writeCondition);
  return { [operator]: operator === 'not' ? inner[0] : inner };
}

function whyNot(rule: Rule<never>): string | undefined {
  const { code, params } = rule;
  const condition = conditionOf(rule);
  if (code === 'conformsTo') return 'A schema of another library cannot travel.';
  if (!dataRules.has(code)) return `The function${params.name ? ` "${String(params.name)}"` : ''} cannot travel.`;
  return condition && !canTravel(condition) ? 'Its condition calls a function, which cannot travel.' : undefined;
}

function writeRule(rule: Rule<never>, skip: Skip): Json {
  const { code, params, message } = rule;
  const json: Record<string, Json> = { code };
  for (const [name, value] of Object.entries(params)) {
    if (name === 'condition') json[name] = writeCondition(value as Condition);
    else json[name] = name === 'rules' ? writeRules(guardedRules(rule), skip) : writeParameter(value);
  }
  if (typeof message === 'string') json.message = message;
  else if (message) skip('message', `The message of ${code} is a function, which cannot travel. Use a template.`);
  return json;
}

/** The rules as data, in their order. */
export const writeRules = (rules: readonly Rule<never>[], skip: Skip): Json[] =>
  rules.flatMap((rule) => {
    const reason = whyNot(rule);
    if (reason === undefined) return [writeRule(rule, skip)];
    skip(rule.code, reason);
    return [];
  });
