import type { ReactNode } from 'react';
import * as t from 'typedfield';

/** react-hook-form reads a name as a path, and refuses the names that lead to a prototype. */
const isUsable = (key: string): boolean => !/[.[\]'"|]|^(|__proto__|constructor|prototype)$/.test(key);

function unusableKeys(type: t.Type): string[] {
  if (type instanceof t.ArrayType) return unusableKeys(type.item);
  if (!(type instanceof t.ObjectType)) return [];
  return Object.entries<t.Type>(type.fields).flatMap(([key, member]) => (isUsable(key) ? unusableKeys(member) : key));
}

/** Says what a schema has that its form does not show. */
export function MissingFields({ type }: { readonly type: t.ObjectType }): ReactNode {
  if (Object.keys(type.fields).length === 0) return <p className="muted">Nothing here can be a field.</p>;
  return [...new Set(unusableKeys(type))].map((key) => (
    <p key={key} className="muted">
      <code>{key}</code> has no box, since react-hook-form cannot hold this name.
    </p>
  ));
}
