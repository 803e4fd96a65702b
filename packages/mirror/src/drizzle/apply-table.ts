import { type Fields, type InferFields, object, ObjectType, type Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { type Column, getTableColumns, getTableName, isTable, type Table } from 'drizzle-orm';
import { dayAsDate } from './fit-clock.ts';
import { fitField } from './fit-field.ts';
import type { TableFields } from './table-fields.ts';
import { unfit } from './unfit.ts';

export interface ApplyTableOptions<Name extends string = string> {
  /** Fields to leave as they are, such as a password whose column holds its hash. */
  readonly except?: readonly Name[];
}

function fitNamedField(name: string, field: Type, column: Column, table: Table): Type {
  try {
    if (column.generated ?? column.generatedIdentity?.type === 'always') unfit('The database generates this column.');
    const fitted = fitField(field, column);
    return column.columnType === 'MySqlDate' && !partsOf(field).base ? dayAsDate(fitted) : fitted;
  } catch (cause) {
    const place = `${getTableName(table)}.${name} (${column.getSQLType()})`;
    throw new TypeError(
      `The ${field.definition.kind} field "${name}" does not fit the column ${place}. ${(cause as Error).message} ` +
        `If you convert it yourself, pass { except: ['${name}'] }.`,
      { cause },
    );
  }
}

/**
 * The model with a Drizzle table's rules on its fields of the same name, so that the database stores unchanged what
 * the form accepts. A field that cannot be made safe for its column throws, with the fix.
 *
 * @example applyTable(object({ name: text(), price: money({ currency: 'EUR' }) }), products)
 */
export function applyTable<Of extends Fields, Value, Source extends Table, Except extends keyof Of & string = never>(
  model: ObjectType<Of, Value>,
  table: Source,
  options?: ApplyTableOptions<Except>,
): ObjectType<TableFields<Of, Source, Except>, InferFields<TableFields<Of, Source, Except>> | Extract<Value, null>>;
export function applyTable(model: ObjectType, table: Table, { except = [] }: ApplyTableOptions = {}): Type {
  if (!(model instanceof ObjectType) || !isTable(table))
    throw new TypeError('Give applyTable() an object() and then a Drizzle table.');
  if (model.definition.skipRules) throw new TypeError("skipRules() on the model would switch off the table's rules.");
  const columns = new Map<string, Column>(Object.entries(getTableColumns(table)));
  const names = Object.keys(model.fields);
  if (!names.some((name) => columns.has(name))) {
    throw new RangeError(
      `No field is named like a column of ${getTableName(table)}. Use: ${[...columns.keys()].join(', ')}.`,
    );
  }
  const stray = except.find((name) => !names.includes(name));
  if (stray !== undefined) throw new RangeError(`There is no field "${stray}". Use one of: ${names.join(', ')}.`);

  const fields = Object.entries(model.fields).map(([name, field]) => {
    const column = except.includes(name) ? undefined : columns.get(name);
    return [name, column ? fitNamedField(name, field, column, table) : field] as const;
  });
  return object(Object.fromEntries(fields)).with(model.definition);
}
