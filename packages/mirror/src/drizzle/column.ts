// Drizzle 0.45 and 1.0 describe a column in different ways. This is where that shows.
import type { Column } from 'drizzle-orm';

// Members of single column classes, which their common base does not declare.
type AnyColumn = Column & { readonly baseColumn?: Column; readonly dimensions?: number };

/** The kind of JavaScript value, such as `string` or `date`. Drizzle 1.0 says `string numeric` and `object date`. */
export function valueKindOf({ dataType }: Column): string {
  const [kind = '', detail = kind] = dataType.split(' ');
  return kind === 'object' ? detail : kind;
}

/** For an array, the column of its items. Drizzle 1.0 has the items' column itself, with a count of dimensions. */
export function itemColumnOf(column: AnyColumn): Column | undefined {
  const { baseColumn, dimensions } = column;
  return baseColumn ?? (dimensions ? Object.create(column, { dimensions: { value: dimensions - 1 } }) : undefined);
}
