import type { Column } from 'drizzle-orm';
import { itemColumnOf, valueKindOf } from './column.ts';

export interface TextStorage {
  readonly kind: 'text';
  /** In code points. */
  readonly length?: number | undefined;
  /** The length counts bytes of UTF-8 instead. */
  readonly inBytes?: boolean;
  /** What `char(n)` does: PostgreSQL adds spaces up to the length, and MySQL cuts them off. */
  readonly spaces?: 'added' | 'cut';
  readonly values?: readonly string[];
}

export interface IntegerStorage {
  readonly kind: 'integer';
  readonly min: bigint;
  readonly max: bigint;
}

export interface NumericStorage {
  readonly kind: 'numeric';
  /** Absent if the column keeps any decimal. */
  readonly digits?: { readonly whole: number; readonly scale: number };
  readonly unsigned: boolean;
}

/** MySQL's `float`, and its `double` with digits or without a sign. */
export interface RoundedStorage {
  readonly kind: 'rounded';
  readonly single: boolean;
  readonly digits?: NumericStorage['digits'];
  readonly unsigned: boolean;
}

export interface ClockStorage {
  readonly kind: 'time' | 'dateTime' | 'instant';
  readonly fractionDigits: number;
  readonly min?: string;
  readonly max?: string;
}

/** What a column keeps without change, whatever its dialect calls it. */
export type Storage =
  | TextStorage
  | IntegerStorage
  | NumericStorage
  | RoundedStorage
  | ClockStorage
  | {
      readonly kind:
        'float32' | 'float64' | 'decimalInFloat' | 'safeNumber' | 'boolean' | 'date' | 'uuid' | 'ip' | 'json';
    }
  | { readonly kind: 'array'; readonly item: Column };

/** A column's SQL type taken apart: `decimal(10,2) unsigned` has the name `decimal` and the sizes 10 and 2. */
interface SqlType {
  readonly dialect: string;
  readonly name: string;
  readonly sizes: readonly number[];
  readonly unsigned: boolean;
  readonly zoned: boolean;
}

function sqlTypeOf(column: Column): SqlType {
  const sql = column.getSQLType();
  return {
    dialect: /^(Pg|MySql|SQLite)/.exec(column.columnType)?.[0] ?? '',
    name: /^\w*/.exec(sql)?.[0] ?? '',
    sizes: sql.match(/-?\d+/g)?.map(Number) ?? [],
    unsigned: sql.includes('unsigned'),
    zoned: sql.includes('with time zone'),
  };
}

const mySqlTextBits: Readonly<Record<string, number>> = { tinytext: 8, text: 16, mediumtext: 24, longtext: 32 };

function textStorage({ dialect, name, sizes: [length] }: SqlType): TextStorage | undefined {
  if (name === 'char') return { kind: 'text', length: length ?? 1, spaces: dialect === 'Pg' ? 'added' : 'cut' };
  const bits = dialect === 'MySql' ? mySqlTextBits[name] : undefined;
  if (bits) return { kind: 'text', length: 2 ** bits - 1, inBytes: true };
  return name === 'varchar' || name === 'text' ? { kind: 'text', length } : undefined;
}

const integerBits: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  smallserial: 16,
  mediumint: 24,
  int: 32,
  integer: 32,
  serial: 32,
  bigint: 64,
  bigserial: 64,
};

function integerStorage({ dialect, name, unsigned }: SqlType, valueKind: string): Storage | undefined {
  if (name === 'year') return { kind: 'integer', min: 1901n, max: 2155n };
  const bits = dialect === 'SQLite' && name === 'numeric' && valueKind === 'bigint' ? 64 : integerBits[name];
  if (!bits) return undefined;
  if (valueKind === 'string') return { kind: 'numeric', digits: { whole: 18, scale: 0 }, unsigned };
  const isMySqlSerial = dialect === 'MySql' && name === 'serial';
  const count = 1n << BigInt(dialect === 'SQLite' || isMySqlSerial ? 64 : bits);
  const min = unsigned || isMySqlSerial ? 0n : -count / 2n;
  return { kind: 'integer', min, max: min + count - 1n };
}

function fractionStorage({ dialect, name, sizes, unsigned }: SqlType, valueKind: string): Storage | undefined {
  if (name === 'real' || name === 'double' || name === 'float') {
    const [size = 0, scale] = sizes;
    // A lone size counts the bits of the fraction.
    const single = name === 'float' && (scale !== undefined || size <= 24);
    const digits = scale === undefined ? undefined : { whole: size - scale, scale };
    if (single || digits || unsigned) return { kind: 'rounded', single, digits, unsigned };
    return { kind: dialect === 'Pg' && name === 'real' ? 'float32' : 'float64' };
  }
  if (name !== 'numeric' && name !== 'decimal') return undefined;
  // SQLite's numeric is a float in disguise.
  if (dialect === 'SQLite') return { kind: valueKind === 'string' ? 'decimalInFloat' : 'safeNumber' };
  const [precision = dialect === 'MySql' ? 10 : undefined, scale = 0] = sizes;
  if (precision === undefined) return { kind: 'numeric', unsigned };
  return scale < 0 || scale > precision
    ? undefined
    : { kind: 'numeric', digits: { whole: precision - scale, scale }, unsigned };
}

function clockStorage({ dialect, name, sizes, zoned }: SqlType, isDate: boolean): Storage | undefined {
  const [fractionDigits = dialect === 'Pg' ? 6 : 0] = sizes;
  if (name === 'date') return isDate && dialect === 'Pg' ? undefined : { kind: 'date' };
  if (name === 'time') return zoned ? undefined : { kind: 'time', fractionDigits };
  if ((name !== 'timestamp' && name !== 'datetime') || (zoned && !isDate)) return undefined;
  const kind = isDate ? 'instant' : 'dateTime';
  const midnight = isDate ? 'T00:00:00Z' : 'T00:00:00';
  // A day inside the true ends, which move with the session's zone.
  if (dialect === 'MySql' && name === 'timestamp')
    return { kind, fractionDigits, min: `1970-01-02${midnight}`, max: `2038-01-18${midnight}` };
  // MySQL starts in the year 1000, and Drizzle reads PostgreSQL's year 50 back as 1950.
  return dialect === 'Pg' && !isDate
    ? { kind, fractionDigits }
    : { kind, fractionDigits, min: `1000-01-01${midnight}` };
}

/** `undefined` for a column of which nothing can be promised. */
export function storageOf(column: Column): Storage | undefined {
  const { enumValues, columnType } = column;
  // The cast: a member of one column class, which the common base does not declare.
  const { mode } = column as { mode?: string };
  const valueKind = valueKindOf(column);
  const item = itemColumnOf(column);
  const sql = sqlTypeOf(column);
  if (!sql.dialect || valueKind === 'custom') return undefined;
  if (item) return { kind: 'array', item };
  if (/^(PgJsonb?|MySqlJson|SQLite(Text|Blob)Json)$/.test(columnType)) return { kind: 'json' };
  if (valueKind === 'boolean') return { kind: 'boolean' };
  if (columnType === 'SQLiteTimestamp') return { kind: 'instant', fractionDigits: mode === 'timestamp' ? 0 : 3 };
  if (columnType.includes('Enum')) return { kind: 'text', values: enumValues };
  if (sql.name === 'uuid' || sql.name === 'inet') return { kind: sql.name === 'uuid' ? 'uuid' : 'ip' };
  const text = textStorage(sql);
  if (text) return enumValues?.length ? { ...text, values: enumValues } : text;
  return integerStorage(sql, valueKind) ?? fractionStorage(sql, valueKind) ?? clockStorage(sql, valueKind === 'date');
}
