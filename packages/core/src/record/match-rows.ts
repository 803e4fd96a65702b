import { isRecord } from '../collection/form-entries.ts';
import { originPrefix, origins } from '../collection/origin.ts';
import { untransformed } from '../rules/references.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';
import { signature } from './signature.ts';

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The signature of each member of a row, by name. */
function cellsOf(item: Type, row: unknown): Map<string, string> {
  const { type, value } = untransformed({ type: item, value: row });
  if (!isRecord(value)) return new Map();
  const { fields = {} } = partsOf(chosenCase(type, value));
  return new Map(Object.entries(fields).map(([name, field]) => [name, signature(field, value[name])]));
}

interface Row {
  readonly index: number;
  readonly origin: string | undefined;
  readonly signature: string;
  readonly cells: ReadonlyMap<string, string>;
}

const rowsOf = (item: Type, rows: readonly unknown[]): Row[] =>
  rows.map((row, index) => ({
    index,
    origin: partsOf(item).fields && isRecord(row) ? origins.get(row) : undefined,
    signature: `=${signature(item, row)}`,
    cells: cellsOf(item, row),
  }));

const equalCells = (first: Row, second: Row): number =>
  [...first.cells].filter(([name, cell]) => cell !== '' && cell === second.cells.get(name)).length;

/**
 * For each row, the index of the stored row that it is, if any. A row from `load` says so itself. One that has lost its
 * mark is known by its content: all of it, or a member that no other row has, or its place and some of its content.
 */
export function matchRows(item: Type, after: readonly unknown[], before: readonly unknown[]): (number | undefined)[] {
  const matches = new Array<number | undefined>(after.length);
  const open = new Set(rowsOf(item, after));
  const free = new Set(rowsOf(item, before));

  /** Pairs the rows that have the same key, in their order. */
  function pair(keyOf: (row: Row) => string | undefined, fits?: (row: Row, stored: Row) => boolean): void {
    const candidates = groupBy(free, keyOf);
    for (const [key, rows] of groupBy(open, keyOf)) {
      const others = candidates.get(key) ?? [];
      // A likeness counts only where it leaves no choice.
      if (fits && rows.length + others.length > 2) continue;
      for (const [position, row] of rows.entries()) {
        const stored = others[position];
        if (!stored || fits?.(row, stored) === false) break;
        matches[row.index] = stored.index;
        open.delete(row);
        free.delete(stored);
      }
    }
  }

  const known = new Set([originPrefix, ...[...free].map(({ origin }) => origin)]);
  // Of a row and its copy, the one that is unchanged is the stored one.
  pair(({ origin, signature }) => (origin && origin !== originPrefix ? origin + signature : undefined));
  pair(({ origin }) => (origin === originPrefix ? undefined : origin));
  for (const row of open) if (row.origin && known.has(row.origin)) open.delete(row);

  pair(({ index, signature }) => (after.length === before.length ? index + signature : undefined));
  pair(({ signature }) => signature);
  const names = [...new Set([...free].flatMap(({ cells }) => [...cells.keys()]))];
  for (const name of names) {
    // The first member is taken to name the row. Any other may be the same by chance.
    const fits = (row: Row, stored: Row): boolean => name === names[0] || equalCells(row, stored) * 2 > row.cells.size;
    pair(({ cells }) => cells.get(name), fits);
  }
  const isInPlace = after.length === before.length && matches.every((match, index) => match === index);
  if (isInPlace) {
    pair(
      ({ index }) => `${index}`,
      (row, stored) => row.cells.size < 2 || equalCells(row, stored) > 0,
    );
  }
  return matches;
}
