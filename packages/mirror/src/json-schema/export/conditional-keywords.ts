import type { Condition, Fields, Rule, Type } from '@typedfield/core';
import { guardedRules } from '@typedfield/core/internal';
import type { JSONSchema } from '../format/json.ts';
import { wireType } from '../format/parts.ts';
import { allowingNull, combineKeywords, refusesBlank } from './combine-keywords.ts';
import { kindKeywords } from '../kinds/kinds.ts';
import { ruleKeywords } from './rule-keywords.ts';

/** The rules' keywords beside the JSON type that they are about, as strict validators want it. */
function valueKeywords(rules: readonly Rule<never>[], type: Type): JSONSchema {
  const own = kindKeywords(type.definition).type;
  const typed: JSONSchema = own ? { type: own } : {};
  return combineKeywords([typed, ...rules.map((rule) => ruleKeywords(rule, type).keywords)]);
}

/** A member that is not blank and keeps the rules. One that has a default may be missing. */
function present(name: string, rules: readonly Rule<never>[], type: Type): JSONSchema {
  const keywords = valueKeywords(rules, type);
  const properties = { [name]: keywords.type ? keywords : combineKeywords([keywords, { not: { type: 'null' } }]) };
  const { default: fallback } = type.definition;
  const plainRules = rules.filter((rule) => ruleKeywords(rule, type).exact);
  const mayBeMissing =
    fallback !== undefined &&
    (type.hasMembers || type.with({ rules: plainRules, skipRules: undefined }).validate(fallback).ok);
  return mayBeMissing ? { properties } : { properties, required: [name] };
}

/** A schema that holds exactly when the condition does, if it asks only plain things of the object's own fields. */
function conditionKeywords(condition: Condition, fields: Fields): JSONSchema | undefined {
  const { operator, reference, rules = [], conditions = [] } = condition;
  if (reference) {
    const { source, name } = reference;
    const field = source === 'field' && !name.includes('.') && Object.hasOwn(fields, name) ? fields[name] : undefined;
    const type = field && wireType(field);
    return type && rules.every((rule) => ruleKeywords(rule, type).exact) ? present(name, rules, type) : undefined;
  }
  const parts = conditions.map((inner) => conditionKeywords(inner, fields));
  const [first] = parts;
  if (!first || !parts.every((part) => part !== undefined)) return undefined;
  return operator === 'not' ? { not: first } : { [operator === 'and' ? 'allOf' : 'anyOf']: parts };
}

function guarded(rule: Rule<never>, fields: Fields, consequences: readonly JSONSchema[]): JSONSchema[] {
  const test = conditionKeywords(rule.params.condition as Condition, fields);
  const [only] = consequences;
  if (!test || !only) return [];
  return [
    { if: test, [rule.code === 'when' ? 'then' : 'else']: consequences.length > 1 ? { allOf: consequences } : only },
  ];
}

function memberConditionals(name: string, type: Type, rules: readonly Rule<never>[], fields: Fields): JSONSchema[] {
  return rules
    .filter((rule) => guardedRules(rule).length > 0)
    .flatMap((rule) => {
      const inner = guardedRules(rule);
      const keywords = valueKeywords(inner, type);
      const own: JSONSchema[] = [];
      if (inner.some(refusesBlank)) own.push(present(name, inner, type));
      else if (Object.keys(keywords).some((keyword) => keyword !== 'type')) {
        own.push({ properties: { [name]: allowingNull(keywords) } });
      }
      return guarded(rule, fields, [...own, ...memberConditionals(name, type, inner, fields)]);
    });
}

function ownConditionals(rules: readonly Rule<never>[], fields: Fields): JSONSchema[] {
  return rules.flatMap((rule) => {
    const demand = rule.code === 'ensure' && conditionKeywords(rule.params.condition as Condition, fields);
    if (demand) return [demand];
    const inner = guardedRules(rule);
    return inner.length > 0 ? guarded(rule, fields, ownConditionals(inner, fields)) : [];
  });
}

/** The `when`, `unless` and `ensure` of an object and of its fields, as far as `if`, `then` and `else` can say them. */
export function conditionalKeywords(object: Type, fields: Fields): JSONSchema[] {
  const ofMembers = Object.entries(fields).flatMap(([name, field]) => {
    const type = wireType(field);
    const { rules, skipRules } = type.definition;
    // The conditions of a nested object are about its own fields.
    return skipRules || 'fields' in type ? [] : memberConditionals(name, type, rules, fields);
  });
  return [...ofMembers, ...ownConditionals(object.definition.rules, fields)];
}
