import * as t from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';

/** All that was said about a type. Imported types hold no functions but those that go by a name. */
function description(type: t.Type): unknown {
  const { cases, fields = {}, item, base } = partsOf(type);
  const members = Object.entries(cases ?? fields).map(([name, member]) => [name, description(member)]);
  return [type.definition, members, item && description(item), base && description(base)];
}

const signatureOf = (type: t.Type): string =>
  JSON.stringify(description(type), (_, value: unknown) =>
    typeof value === 'bigint' || value instanceof RegExp ? String(value) : value,
  );

/** A variant of cases that were read one by one. Members that they describe alike become one, and so are shared. */
export function joinCases(key: string, keyType: t.Type, cases: readonly (readonly [string, t.ObjectType])[]): t.Type {
  const known = new Map<string, t.Type>();
  function unified(name: string, type: t.Type): t.Type {
    const signature = `${name} ${signatureOf(type)}`;
    if (!known.has(signature)) known.set(signature, type);
    return known.get(signature) ?? type;
  }
  const joined = cases.map(([value, type]) => {
    const members = Object.entries(type.fields).map(([name, member]) => [name, unified(name, member)]);
    return [value, t.object({ ...Object.fromEntries(members), [key]: keyType }).with(type.definition)];
  });
  return t.variant(key, Object.fromEntries(joined));
}
