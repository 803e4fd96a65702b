import * as t from '../../packages/core/src/index.ts';
import type { Chance } from './chance.ts';
import { type Kind, kinds } from './kinds.ts';
import { anyRule, condition, type Neighbour, valueRule, wording } from './rules.ts';

/** A generated type, with what it takes to fill it in. */
export type Generated = { readonly type: t.Type } & (
  { readonly kind: Kind } | { readonly item: Generated } | { readonly fields: Readonly<Record<string, Generated>> }
);

const names = ['name', 'e-mail', 'größe', 'isPrototypeOf', 'x/y', 'type'];

function decorated(chance: Chance, bare: t.Type, rule: () => t.Rule<never>, neighbours: readonly Neighbour[]): t.Type {
  let type = bare;
  if (chance.percent(45)) type = type.optional(chance.percent(40) ? { omitBlank: true } : undefined);
  if (chance.percent(40)) type = type.label(chance.pick(['Price', 'Größe']));
  if (chance.percent(15)) type = type.hint('As on your card.');
  if (chance.percent(15)) type = type.messages({ required: 'Fill in {label}.', 'format.number': 'Digits, please.' });
  if (chance.percent(10)) type = type.skipRules(chance.percent(70) ? condition(chance, neighbours) : undefined);
  const rules = chance.percent(55)
    ? [anyRule(chance, rule, neighbours), ...chance.upTo(1, () => anyRule(chance, rule, neighbours))]
    : [];
  return type.check(...(rules as t.Rule[]));
}

function single(chance: Chance, kind: Kind, neighbours: readonly Neighbour[]): Generated {
  const hasDefault = kind.samples.length > 0 && chance.percent(15);
  const bare = hasDefault ? kind.type.default(kind.type.read(chance.pick(kind.samples), 'json', {})!) : kind.type;
  return { kind, type: decorated(chance, bare, () => valueRule(chance, kind, neighbours), neighbours) };
}

function rows(chance: Chance, neighbours: readonly Neighbour[], depth: number): Generated {
  const item = chance.percent(50)
    ? group(chance, neighbours, depth + 1)
    : single(chance, chance.pick(kinds), neighbours);
  const isList = 'kind' in item && item.kind.samples.length > 0 && chance.percent(50);
  const by = 'fields' in item && chance.percent(50) ? Object.keys(item.fields)[0] : undefined;
  const rule = (): t.Rule<never> =>
    chance.pick([t.minItems(1, wording(chance)), t.maxItems(2, wording(chance)), t.unique({ by, ...wording(chance) })]);
  return { item, type: decorated(chance, isList ? t.list(item.type) : t.array(item.type), rule, neighbours) };
}

/** The fields of one value inside a member, as its siblings name them. */
function reachable(path: string, member: Generated): Neighbour[] {
  if ('kind' in member) return [{ path, kind: member.kind }];
  if ('item' in member) return reachable(`${path}.*`, member.item);
  return Object.entries(member.fields).flatMap(([name, field]) => reachable(`${path}.${name}`, field));
}

function group(chance: Chance, outer: readonly Neighbour[], depth: number): Generated {
  const neighbours = outer.map(({ path, kind }) => ({ path: `../${path}`, kind }));
  const fields: Record<string, Generated> = {};
  let kind = chance.pick(kinds);
  for (const name of names.slice(chance.below(3)).slice(0, 1 + chance.below(depth === 0 ? 5 : 2))) {
    // A repeated kind lets one field be compared with another.
    if (chance.percent(75)) kind = chance.pick(kinds);
    const nests = depth < 2 && chance.percent(25);
    const nested = chance.percent(60)
      ? rows
      : (...[, around, level]: Parameters<typeof rows>) => group(chance, around, level + 1);
    const member = nests ? nested(chance, neighbours, depth) : single(chance, kind, neighbours);
    fields[name] = member;
    neighbours.push(...reachable(name, member));
  }
  const bare = t.object(Object.fromEntries(Object.entries(fields).map(([name, { type }]) => [name, type])));
  const path = chance.percent(50) ? Object.keys(fields)[0] : undefined;
  const rule = (): t.Rule => t.ensure(condition(chance, neighbours), { path, ...wording(chance) });
  if (depth > 0) return { fields, type: decorated(chance, bare, rule, neighbours) };
  return { fields, type: chance.percent(30) ? bare.check(rule()) : bare };
}

/** An object with fields of any kind, rows, nested objects, rules and conditions. */
export const anyForm = (chance: Chance): Generated => group(chance, [], 0);
