import { partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';
import type { VariantType } from './variant.ts';

/** Gives the stand-in for a part. A member comes with its name. */
type Replace = (part: Type, name?: string) => Type;

/** The properties that make a twin of a type read with other parts: members, cases, an item or a base. */
export function mapParts(type: Type, replace: Replace): object {
  const { fields, item, base } = partsOf(type);
  if (base) return { base: replace(base) };
  if (item) return { item: replace(item) };
  if (!fields) return {};
  const members = Object.entries(fields).map(([name, field]) => [name, replace(field, name)]);
  const own = { members, fields: Object.fromEntries(members) };
  if (!('cases' in type)) return own;
  const { cases, shared, selector } = type as VariantType;
  const replaced = Object.entries(cases).map(([name, one]) => [name, replace(one)]);
  return { ...own, cases: Object.fromEntries(replaced), shared: replace(shared), selector: replace(selector) };
}
