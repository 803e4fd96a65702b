import * as t from '../../packages/core/src/index.ts';
import type { Chance } from './chance.ts';
import type { Kind } from './kinds.ts';

/** A field of one value that a rule can name, with the path that leads to it from the rule's object. */
export interface Neighbour {
  readonly path: string;
  readonly kind: Kind;
}

// The generated rules suit their types by construction, which the compiler cannot follow.
type AnyRule = t.Rule<never>;

const patterns = [/^[^x]+$/, /^.{2,}$/, /\p{L}|\d/u, /^[a-z\d]/i, /^.+$/s, /[\w-/]/, /^\S{4}/, /a|ab|[^a]+/];

export const wording = (chance: Chance): t.RuleOptions =>
  chance.percent(30) ? { message: chance.pick(['{label} is off: {min}–{max}', 'Nein, "danke".']) } : {};

function orderedRules(chance: Chance, { type, samples }: Kind, twins: readonly t.Operand<never>[]): AnyRule[] {
  const bounds = samples as readonly (string | number)[];
  const [low, high] = [bounds[0]!, bounds.at(-1)!];
  const options = wording(chance);
  const rules = [
    t.min(low, options),
    t.min(bounds[1]!, options),
    t.max(high, options),
    t.greaterThan(low, options),
    t.lessThan(high, options),
    t.between(low, high, { ...options, exclusive: chance.percent(30) }),
    ...twins.map((twin) => t.max(twin, options)),
  ];
  if (type.codec.layout) rules.push(t.multipleOf(chance.pick([2, '0.1', 3n]), options), t.max(t.context('shop.most')));
  if (/date|instant/.test(type.definition.kind)) {
    rules.push(t.max(t.today({ years: 1, timeZone: 'Asia/Tokyo' }), options), t.min(t.today({ days: -1 })));
  }
  return rules;
}

function textRules(chance: Chance): AnyRule[] {
  const options = { ...wording(chance), units: chance.pick(['codePoints', 'utf16'] as const) };
  return [
    t.minLength(chance.pick([2, 3, 4]), options),
    t.maxLength(chance.pick([4, 16, 40]), options),
    t.pattern(chance.pick(patterns), options),
    t.pattern(chance.pick(patterns), { whole: true }),
    t.creditCard(options),
  ];
}

/** A rule about one value. */
export function valueRule(chance: Chance, kind: Kind, neighbours: readonly Neighbour[] = []): AnyRule {
  const { type, samples } = kind;
  if (samples.length === 0) return t.required(wording(chance));
  const twins = neighbours
    .filter((other) => other.kind === kind && !other.path.includes('*'))
    .map(({ path }) => t.field(path));
  return chance.pick([
    t.oneOf(samples.slice(chance.below(2)), wording(chance)),
    t.notEquals(chance.pick(samples), wording(chance)),
    t.equals(chance.pick([...samples, ...twins]), wording(chance)),
    ...twins.map((twin) => t.equals(twin)),
    ...(type.codec.compare ? orderedRules(chance, kind, twins) : []),
    ...(type.codec.textual ? textRules(chance) : []),
    ...(type.definition.kind === 'boolean' ? [t.mustBeTrue(wording(chance))] : []),
  ]);
}

export function condition(chance: Chance, neighbours: readonly Neighbour[], depth = 0): t.Condition {
  const inner = (): t.Condition => condition(chance, neighbours, depth + 1);
  if (depth < 2 && chance.percent(30)) {
    return chance.pick([() => t.and(inner(), inner()), () => t.or(inner(), inner()), () => t.not(inner())])();
  }
  if (neighbours.length === 0 || chance.percent(15)) {
    return chance.pick([t.context('strict').is(true), t.context('shop.most').passes(t.min(10))]);
  }
  const { path, kind } = chance.pick(neighbours);
  const field = t.field(path);
  return chance.pick([
    () => field.isPresent(),
    () => field.isBlank(),
    () => (kind.samples.length > 0 ? field.is(chance.pick(kind.samples)) : field.is(null)),
    () => field.passes(valueRule(chance, kind)),
  ])();
}

/** The rule as it is, or under a condition, or another that any field can have. */
export function anyRule(chance: Chance, own: () => AnyRule, neighbours: readonly Neighbour[]): AnyRule {
  if (chance.percent(10)) return t.serverCheck('free', wording(chance));
  if (chance.percent(55)) return own();
  const guarded = [chance.percent(40) ? t.required(wording(chance)) : own()];
  if (chance.percent(20)) guarded.push(anyRule(chance, own, neighbours));
  return chance.pick([t.when, t.unless])(condition(chance, neighbours), ...guarded);
}
