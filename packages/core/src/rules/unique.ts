import { Failure } from '../type/failure.ts';
import { isReadable } from '../type/is-readable.ts';
import { toJSON, type Type } from '../type/type.ts';
import { memberType } from './references.ts';
import { misuse, type Rule, type RuleOptions } from './rule.ts';
import { chosenCase, partsOf } from '../type/parts.ts';

export interface UniqueOptions extends RuleOptions {
  /** Compares rows by this member alone. */
  readonly by?: string;
}

/** No item twice. Blank items do not count as repeats. */
export function unique({ by, message }: UniqueOptions = {}): Rule<readonly unknown[]> {
  function comparedType(type: Type, row?: unknown): Type {
    const { item } = partsOf(type);
    if (!item) misuse('unique', type, 'It is for arrays and lists.');
    if (by === undefined) return item;
    const member = partsOf(item).fields && (memberType(chosenCase(item, row), by) ?? memberType(item, by));
    return member ?? misuse('unique', type, `Its rows have no field "${by}".`);
  }
  return {
    code: 'unique',
    params: by === undefined ? {} : { by },
    message,
    verify: comparedType,
    test({ type, value, partial }) {
      const seen = new Map<string, number>();
      for (const [index, row] of (value as (Record<string, unknown> | null)[]).entries()) {
        const compared = comparedType(type, row);
        const item = by === undefined || row instanceof Failure ? row : row?.[by];
        if (item == null || (partial && !isReadable(compared, item))) continue;
        const key = JSON.stringify(toJSON(compared, item));
        const first = seen.get(key);
        if (first)
          return new Failure('unique', 'Item {position} repeats item {first}.', { position: index + 1, first });
        seen.set(key, index + 1);
      }
      return undefined;
    },
  };
}
