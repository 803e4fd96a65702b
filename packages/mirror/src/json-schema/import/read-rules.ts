import * as t from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';
import { isText, type JsonRecord } from '../format/json.ts';
import { isAmong, isFlag, isShaped, misfitOf, type Test } from '../format/type-options.ts';

const isNumber: Test = (value) => typeof value === 'number';
const isAnything: Test = () => true;
const isToday = isShaped({ years: isNumber, months: isNumber, days: isNumber, timeZone: isText });

function unknownForm(what: string, json: unknown): never {
  throw new TypeError(`${JSON.stringify(json)?.slice(0, 80)} is no ${what}.`);
}

function readSubject({ field, context }: JsonRecord): t.Subject | undefined {
  if (isText(field)) return t.field(field);
  return isText(context) ? t.context(context) : undefined;
}

function readOperand(json: unknown): unknown {
  if (!isRecord(json)) return json;
  if (Object.keys(json).length !== 1) unknownForm('operand', json);
  if (isRecord(json.literal)) return json.literal;
  if (isToday(json.today)) return t.today(json.today as t.TodayOptions);
  return readSubject(json) ?? unknownForm('operand', json);
}

export function readCondition(json: unknown): t.Condition {
  const given = isRecord(json) ? json : {};
  const count = Object.keys(given).length;
  if (count === 1 && Array.isArray(given.and)) return t.and(...given.and.map(readCondition));
  if (count === 1 && Array.isArray(given.or)) return t.or(...given.or.map(readCondition));
  if (count === 1 && 'not' in given) return t.not(readCondition(given.not));
  const subject = count === 2 ? readSubject(given) : undefined;
  return subject && Array.isArray(given.passes)
    ? subject.passes(...given.passes.map(readRule))
    : unknownForm('condition', json);
}

/** A rule's members, once their shapes are verified and its operands read. */
interface Members extends t.BetweenOptions, t.LengthOptions, t.PatternOptions, t.UniqueOptions, t.FormRuleOptions {
  readonly min: never;
  readonly max: never;
  readonly step: number | string;
  readonly value: unknown;
  readonly values: readonly unknown[];
  readonly source: string;
  readonly flags: string;
  readonly name: string;
  readonly condition: unknown;
  readonly rules: readonly unknown[];
}

type Tests = Readonly<Record<string, Test>>;
type Form = readonly [make: (members: Members) => t.Rule<never>, needed: Tests, optional?: Tests];

const isBound: Test = (value) => isText(value) || isNumber(value) || isRecord(value);
const units = { units: isAmong('utf16') };
const guard = { condition: isAnything, rules: Array.isArray };

// Each function picks its options from the members by name.
const forms = new Map<unknown, Form>(
  Object.entries({
    required: [t.required, {}],
    mustBeTrue: [t.mustBeTrue, {}],
    creditCard: [t.creditCard, {}],
    unique: [t.unique, {}, { by: isText }],
    min: [(rule) => t.min(rule.min, rule), { min: isBound }],
    max: [(rule) => t.max(rule.max, rule), { max: isBound }],
    greaterThan: [(rule) => t.greaterThan(rule.min, rule), { min: isBound }],
    lessThan: [(rule) => t.lessThan(rule.max, rule), { max: isBound }],
    between: [(rule) => t.between(rule.min, rule.max, rule), { min: isBound, max: isBound }, { exclusive: isFlag }],
    multipleOf: [(rule) => t.multipleOf(rule.step, rule), { step: isBound }],
    minLength: [(rule) => t.minLength(rule.min, rule), { min: isNumber }, units],
    maxLength: [(rule) => t.maxLength(rule.max, rule), { max: isNumber }, units],
    minItems: [(rule) => t.minItems(rule.min, rule), { min: isNumber }],
    maxItems: [(rule) => t.maxItems(rule.max, rule), { max: isNumber }],
    pattern: [
      (rule) => t.pattern(new RegExp(rule.source, rule.flags), rule),
      { source: isText, flags: isText },
      { whole: isFlag },
    ],
    equals: [(rule) => t.equals(rule.value, rule), { value: isAnything }],
    notEquals: [(rule) => t.notEquals(rule.value, rule), { value: isAnything }],
    oneOf: [(rule) => t.oneOf(rule.values, rule), { values: Array.isArray }],
    serverCheck: [(rule) => t.serverCheck(rule.name, rule), { name: isText }],
    ensure: [(rule) => t.ensure(readCondition(rule.condition), rule), { condition: isAnything }, { path: isText }],
    when: [(rule) => t.when(readCondition(rule.condition), ...rule.rules.map(readRule)), guard],
    unless: [(rule) => t.unless(readCondition(rule.condition), ...rule.rules.map(readRule)), guard],
  } satisfies Record<string, Form>),
);

/** Makes a rule from its data. Throws on anything unknown, since to pass it over would drop a rule unseen. */
export function readRule(json: unknown): t.Rule<never> {
  const given = isRecord(json) ? json : {};
  const [make, needed, optional] = forms.get(given.code) ?? unknownForm('rule', json);
  const misfit = misfitOf(given, { code: isText, message: isText, ...needed, ...optional }, Object.keys(needed));
  if (misfit !== undefined)
    throw new TypeError(`"${misfit}" of the rule ${given.code} is missing, unknown or malformed.`);
  const operands = ['min', 'max', 'value'].map((name) => [name, readOperand(given[name])]);
  // The cast: the members that this rule reads have just been verified.
  return make({ ...given, ...Object.fromEntries(operands) } as Members);
}
