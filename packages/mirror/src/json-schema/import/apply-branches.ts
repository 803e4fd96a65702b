import * as t from '@typedfield/core';
import { type Branch, branchKeywords } from './branches.ts';
import { noRule, unreadKeywords } from './keywords.ts';
import { type Member, memberRules } from './member-rules.ts';
import {
  allowsNull,
  canName,
  writesNull,
  guardsCondition,
  negatedConditions,
  type Subject,
  unionCondition,
} from './read-condition.ts';
import { shapeOf } from './resolve-shape.ts';
import { inside, type Scope, skip } from './scope.ts';
import { propertiesOf, requiredOf, type Shape, valuesOf } from './shape.ts';
import { withRules } from './with-rules.ts';

export interface BranchMember extends Member {
  /** Its type already has all that the branches say about its value. */
  readonly complete?: boolean;
  /** The branches that it belongs to, if the object does not always have it. */
  readonly onlyIn?: readonly Branch[];
}

export interface Conditioned {
  readonly fields: t.Fields;
  readonly rules: readonly t.Rule<never>[];
}

const unsure = 'Its condition cannot be stated exactly, so what depends on it is not checked.';

/** `additionalProperties: false` needs no rule: only the listed fields are ever written. */
const allowsOnlyListed = (shape: Shape, keyword: string): boolean =>
  valuesOf(shape, keyword).every((value) => typeof value === 'boolean' || JSON.stringify(value) === '{}');

/** The rules about an object as a whole. */
function wholeRules(shape: Shape, subject: Subject, scope: Scope): t.Rule<never>[] {
  const harmless = ['additionalProperties', 'unevaluatedProperties'].filter((key) => allowsOnlyListed(shape, key));
  const read = ['properties', 'required', 'not', ...branchKeywords, ...harmless];
  for (const keyword of unreadKeywords(shape, 'object', read)) skip(scope, keyword, noRule(keyword));
  const found = [
    ...shape.unions.map((union) => [union.keyword, unionCondition(union, subject)] as const),
    ...negatedConditions(shape, subject).map((condition) => ['not', condition] as const),
  ];
  return found.flatMap(([keyword, condition]) =>
    condition ? [t.ensure(condition)] : (skip(scope, keyword, noRule(keyword)) ?? []),
  );
}

/** Gives each field the rules that the branches have for it, and gathers those of the object. */
export function applyBranches(
  shape: Shape,
  members: ReadonlyMap<string, BranchMember>,
  branches: readonly Branch[],
  scope: Scope,
): Conditioned {
  const subject: Subject = { members, source: scope.source, prefix: '' };
  const seenFrom = ({ type }: Member): Subject => ('fields' in type ? { ...subject, prefix: '../' } : subject);
  const added = new Map([...members.keys()].map((name): [string, t.Rule<never>[]] => [name, []]));
  const rules = wholeRules(shape, subject, scope);

  function applyToMember(name: string, branch: Branch, own: Shape, isRequired: boolean, holds: t.Condition): void {
    const member = members.get(name);
    if (!member) {
      if (isRequired)
        skip(inside(scope, name), branch.keyword, 'It is required at times, but the form has no such field.');
      return;
    }
    if (member.onlyIn && !member.onlyIn.includes(branch)) {
      // The field's own rules are off outside the branches that describe it, so the object has to ask for it.
      if (canName(name)) rules.push(t.when(holds, t.ensure(t.field(name).isPresent(), { path: name })));
      else skip(inside(scope, name), branch.keyword, noRule('required'));
      return;
    }
    const found = member.complete ? undefined : memberRules(member, own);
    for (const { rule, reason } of found?.unread ?? []) skip(inside(scope, name), rule, reason);
    const refusesBlank = writesNull(member.type) ? !allowsNull(own) : isRequired && member.type.definition.optional;
    const demanded = refusesBlank ? [t.required()] : [];
    const guarded = [...demanded, ...(found?.rules ?? [])];
    const condition = guarded.length > 0 && guardsCondition(branch.guards, seenFrom(member));
    if (condition) added.get(name)?.push(t.when(condition, ...guarded));
    if (found?.impossible && canName(name))
      rules.push(t.when(holds, t.ensure(t.field(name).isBlank(), { path: name })));
  }

  for (const branch of branches) {
    const holds = guardsCondition(branch.guards, subject);
    if (!holds) {
      skip(scope, branch.keyword, unsure);
      continue;
    }
    for (const { reason } of branch.shape.faults)
      skip(scope, branch.keyword, `${reason} in a branch, which is not checked.`);
    const properties = propertiesOf(branch.shape);
    const required = requiredOf(branch.shape);
    for (const name of new Set([...properties.keys(), ...required])) {
      applyToMember(name, branch, shapeOf(properties.get(name) ?? [], scope.source), required.has(name), holds);
    }
    const whole = wholeRules(branch.shape, subject, scope);
    if (whole.length > 0) rules.push(t.when(holds, ...whole));
  }

  const fields = [...members].map(([name, member]): [string, t.Type] => {
    const type = withRules(member.type, added.get(name) ?? []);
    if (!member.onlyIn) return [name, type];
    const applies = member.onlyIn.flatMap(({ guards }) => guardsCondition(guards, seenFrom(member)) ?? []);
    return [name, type.skipRules(t.not(t.or(...applies)))];
  });
  return { fields: Object.fromEntries(fields), rules };
}
