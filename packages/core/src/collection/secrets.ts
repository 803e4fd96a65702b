import { partsOf } from '../type/parts.ts';
import type { Path } from '../type/result.ts';
import type { Type } from '../type/type.ts';

export const isPassword = ({ entry }: Type): boolean => entry.control === 'password';

export const asksForSecret = (autoComplete: string | null | undefined): boolean =>
  /\b(cc-number|cc-csc|one-time-code|(new|current)-password)\b/.test(autoComplete ?? '');

/** What must not be stored in a browser, or shown in a box that was made for something else. */
export const isSecret = (type: Type): boolean =>
  isPassword(type) ||
  asksForSecret(type.entry.autoComplete) ||
  (partsOf(type).base ?? type).definition.rules.some(({ code }) => code === 'creditCard');

/** Whether the path leads to or through such a field, in any case of a variant. */
export function leadsTo(type: Type, path: Path, test: (type: Type) => boolean): boolean {
  const { cases, fields = {}, item, base } = partsOf(type);
  const [step = '', ...rest] = path;
  if (cases) return Object.values(cases).some((one) => leadsTo(one, path, test));
  if (base?.hasMembers) return leadsTo(base, path, test);
  if (item) return leadsTo(item, rest, test);
  if (!type.hasMembers) return test(type);
  // A field's own name may hold dots.
  return Object.entries(fields).some(([name, field]) =>
    name === path.join('.') ? leadsTo(field, [], test) : name === `${step}` && leadsTo(field, rest, test),
  );
}
