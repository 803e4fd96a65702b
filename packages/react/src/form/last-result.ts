import type { Issue, Options, Type } from '@typedfield/core';
import { chosenCase, memberOf, partsOf } from '@typedfield/core/internal';
import type { FieldErrors } from 'react-hook-form';
import { readText } from '../binding/held.ts';
import { byName, type IssuesByName, setAt, toFieldError, toFieldErrors } from './field-errors.ts';
import { formName, isOneControl, isUnholdable, nameOf, typeAt } from './field-names.ts';
import { completed } from './form-values.ts';

/** What a server gave back for a submit, such as the result of `bind`. */
export interface LastResult {
  readonly issues?: readonly Issue[] | undefined;
  readonly texts?: Readonly<Record<string, string | readonly string[]>> | undefined;
}

/** A browser posts nothing for a box that is not ticked. */
function unticked(type: Type, held: unknown): unknown {
  const { fields, item } = partsOf(chosenCase(type, held));
  if (isOneControl(type)) return type.hasMembers ? [] : held === true && !type.definition.optional ? false : held;
  if (item) return (held as unknown[]).map((row) => unticked(item, row));
  const members = Object.entries(fields ?? {});
  return Object.fromEntries(members.map(([name, field]) => [name, unticked(field, memberOf(held as object, name))]));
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

  const result = unticked(type, values) as object;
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
