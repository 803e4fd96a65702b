import type { Issue, Options, Type } from '@typedfield/core';
import { chosenCase, memberOf, partsOf } from '@typedfield/core/internal';
import type { FieldErrors } from 'react-hook-form';
import { readText } from '../binding/content.ts';
import { byName, type IssuesByName, setAt, toFieldError, toFieldErrors } from './field-errors.ts';
import { formName, isOneControl, isUnholdable, nameOf, typeAt } from './field-names.ts';
import { completed } from './form-values.ts';

/** What a server gave back for a submit, such as the result of `bind`. */
export interface LastResult {
  readonly issues?: readonly Issue[] | undefined;
  readonly texts?: Readonly<Record<string, string | readonly string[]>> | undefined;
}

/** `content` without what the post took away. A browser posts nothing for an unticked box or a removed row. */
function remaining(type: Type, content: unknown, posted: readonly string[], prefix = ''): unknown {
  const { fields, item } = partsOf(chosenCase(type, content));
  if (isOneControl(type)) return type.hasMembers ? [] : content === true && !type.definition.optional ? false : content;
  const within = posted.filter((name) => `${name}.`.startsWith(prefix));
  // Scripts post an empty list, or a group that was left out, under its own name.
  if (within.includes(prefix.slice(0, -1))) return item ? [] : completed(type, null);
  const inner = (member: Type, key: string | number): unknown =>
    remaining(member, memberOf(content as object, `${key}`), within, `${prefix}${key}.`);
  if (!item) return Object.fromEntries(Object.entries(fields ?? {}).map(([key, field]) => [key, inner(field, key)]));
  const count = within.reduce((most, name) => Math.max(most, parseInt(name.slice(prefix.length)) + 1), 0);
  return (content as unknown[]).slice(0, count || undefined).map((_, index) => inner(item, index));
}

/** The values of a form as it was posted. What was not on the page stays as it is in `values`. */
export function postedValues(type: Type, values: unknown, texts: LastResult['texts'] = {}, options: Options): unknown {
  const posted = new Map<string, string[]>();
  for (const [given, text] of Object.entries(texts)) {
    const name = isUnholdable(given) ? undefined : nameOf(type, given.split('.'));
    // An index without bounds would make room for that many rows.
    if (name && !/\.\d{5}/.test(name)) posted.set(name, [...(posted.get(name) ?? []), ...[text].flat()]);
  }
  if (posted.size === 0) return values;

  const result = remaining(type, values, [...posted.keys()]) as object;
  // Twice, since a variant's key may come after the members whose type it chooses.
  for (const [name, own] of [...posted, ...posted]) {
    const field = typeAt(type, name, result);
    if (field && isOneControl(field)) setAt(result, name, readText(field, field.hasMembers ? own : own[0], options));
  }
  return completed(type, result);
}

/** A posted form's issues as errors, and those of them that are about a field. */
export function postedErrors(type: Type, issues: readonly Issue[], values: object): [FieldErrors, IssuesByName] {
  const groups = byName(type, issues);
  const formLevel = groups.get(formName);
  groups.delete(formName);
  const errors = toFieldErrors(type, groups, values);
  if (formLevel) setAt(errors, 'root.server', toFieldError(formLevel));
  return [errors, groups];
}
