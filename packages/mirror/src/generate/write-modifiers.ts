import type { Definition, Rule, Type } from '@typedfield/core';
import { call, literal, options, quoted } from './source-text.ts';
import { writeCondition, writeRule } from './write-rules.ts';

const isGuard = ({ code }: Rule<never>): boolean => code === 'when' || code === 'unless';

/** `check` refuses a bound that crosses an earlier one, even under a condition. In the other order it takes both. */
function writeChecks(type: Type, rules: readonly Rule<never>[]): string[] {
  const written = (some: readonly Rule<never>[]): string[] =>
    some.length > 0 ? [call('check', ...some.map(writeRule))] : [];
  try {
    for (const rule of rules.filter(isGuard)) rule.verify?.(type);
    return written(rules);
  } catch {
    return [...written(rules.filter(isGuard)), ...written(rules.filter((rule) => !isGuard(rule)))];
  }
}

function writeSkipRules({ skipRules }: Definition): string[] {
  return skipRules ? [call('skipRules', skipRules === true ? undefined : writeCondition(skipRules))] : [];
}

/** The methods that give a type its definition, by what each of them sets. */
function methodsOf({ definition }: Type): Record<string, string | undefined> {
  const { label, hint, messages, optional, omitBlank, default: fallback } = definition;
  return {
    label: label === undefined ? undefined : call('label', quoted(label)),
    default: fallback === undefined ? undefined : call('default', literal(fallback)),
    optional: optional ? call('optional', options({ omitBlank })) : undefined,
    messages: messages && call('messages', literal(messages)),
    hint: hint === undefined ? undefined : call('hint', quoted(hint)),
  };
}

const given = (codes: readonly (string | undefined)[]): string[] => codes.filter((code) => code !== undefined);

/** The methods to call on a bare type. */
export const writeModifiers = (type: Type): string[] => [
  ...writeChecks(type, type.definition.rules),
  ...given(Object.values(methodsOf(type))),
  ...writeSkipRules(type.definition),
];

/** The methods that make `type` of `base`, or `undefined` if that has something which no method takes away. */
export function writeDifference(base: Type, type: Type): string[] | undefined {
  const [from, to] = [methodsOf(base), methodsOf(type)];
  const changed = Object.keys(to).filter((name) => to[name] !== from[name]);
  const [ownRules, rules] = [base.definition.rules, type.definition.rules];
  const checks = writeChecks(type, rules.slice(ownRules.length));
  const keepsRules = ownRules.every((rule, index) => rules[index] && writeRule(rule) === writeRule(rules[index]));
  const [ownSkip, skip] = [writeSkipRules(base.definition), writeSkipRules(type.definition)];
  const isStuck =
    changed.some(
      (name) => to[name] === undefined || (from[name] !== undefined && ['optional', 'messages'].includes(name)),
    ) ||
    (ownSkip.length > 0 && ownSkip[0] !== skip[0]);
  if (isStuck || !keepsRules || checks.length > 1) return undefined;
  return [...checks, ...given(changed.map((name) => to[name])), ...skip.slice(ownSkip.length)];
}
