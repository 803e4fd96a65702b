import { memberType } from '../rules/references.ts';
import { chosenCase } from '../type/parts.ts';
import type { Path } from '../type/result.ts';
import type { Type } from '../type/type.ts';

/**
 * The type at a path, given the values that choose each variant's case on the way. `undefined` if there is none,
 * as for a member of a case that is not chosen.
 */
export function typeAtPath(root: Type, path: Path, values: unknown): Type | undefined {
  let type: Type | undefined = root;
  for (const step of path) {
    type = type && memberType(chosenCase(type, values), `${step}`);
    values = (values as Record<string, unknown> | null | undefined)?.[step];
  }
  return type;
}
