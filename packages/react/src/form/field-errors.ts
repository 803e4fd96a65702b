import type { Issue, Type } from '@typedfield/core';
import { put } from '@typedfield/core/internal';
import { type FieldError, type FieldErrors, get } from 'react-hook-form';
import { formName, isOneControl, nameOf, typeAt } from './field-names.ts';

export type IssuesByName = Map<string, readonly Issue[]>;

export function byName(type: Type, issues: readonly Issue[]): IssuesByName {
  const groups = new Map<string, Issue[]>();
  for (const issue of issues) {
    const name = nameOf(type, issue.path);
    const group = groups.get(name);
    if (group) group.push(issue);
    else groups.set(name, [issue]);
  }
  return groups;
}

export function toFieldError([first, ...others]: readonly Pick<Issue, 'code' | 'message'>[]): FieldError {
  const error: FieldError = { type: first?.code ?? 'custom', message: first?.message };
  if (others.length === 0) return error;
  const types: Record<string, string[]> = Object.create(null);
  for (const issue of [first, ...others]) if (issue) (types[issue.code] ??= []).push(issue.message);
  return { ...error, types: { ...types } };
}

/** Like react-hook-form's `set`, which refuses names such as `constructor`. */
export function setAt(target: object, name: string, value: unknown): void {
  const steps = name.split('.');
  let holder = target as Record<string, unknown>;
  for (const [index, step] of steps.entries()) {
    const next = steps[index + 1];
    const existing = Object.hasOwn(holder, step) ? holder[step] : undefined;
    const member = next === undefined ? value : (existing ?? (/^\d+$/.test(next) ? [] : {}));
    put(holder, step, member);
    holder = member as Record<string, unknown>;
  }
}

/** Where react-hook-form keeps a name's error: that of a group or of a list with rows stands under `root`. */
export function errorName(type: Type, name: string, values: object): string {
  const own = name === formName ? undefined : typeAt(type, name);
  const value: unknown = own && !isOneControl(own) ? get(values, name) : undefined;
  return value && Object.keys(value).length > 0 ? `${name}.root` : name;
}

export function toFieldErrors(type: Type, issues: IssuesByName, values: object): FieldErrors {
  const errors: FieldErrors = {};
  for (const [name, own] of issues) setAt(errors, errorName(type, name, values), toFieldError(own));
  return errors;
}

export interface NamedMessage {
  readonly name: string;
  readonly message: string;
}

/** Every message in react-hook-form's tree of errors. */
export function listErrors(errors: object, prefix = ''): NamedMessage[] {
  return Object.entries(errors).flatMap(([key, node]: [string, Partial<FieldError> | undefined]) => {
    if (typeof node !== 'object' || !node) return [];
    const name = key === 'root' && prefix ? prefix.slice(0, -1) : prefix + key;
    if (typeof node.message !== 'string')
      return typeof node.type === 'string' ? [] : listErrors(node, `${prefix}${key}.`);
    const messages = node.types ? Object.values(node.types).flat() : [node.message];
    return messages.filter((message) => typeof message === 'string').map((message) => ({ name, message }));
  });
}
