import { converting } from '../convert/converting.ts';
import type { StoredFile } from '../text/stored-file.ts';
import { noOptions, type Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';
import type { UnreadableText } from '../type/unreadable-text.ts';
import { formValues, loadOptions } from './form-values.ts';

/** A value in which each file may be one that the record already has. */
export type WithStoredFiles<Value> = Value extends File
  ? Value | StoredFile
  : Value extends readonly unknown[] | Record<string, unknown>
    ? { [Key in keyof Value]: WithStoredFiles<Value[Key]> }
    : Value;

/** A stored record as a form holds it: any single value may be blank or unreadable. */
export type Loaded<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { [Key in keyof Value]: Loaded<Value[Key]> }
  : WithStoredFiles<Value> | UnreadableText | null;

/**
 * A stored record as a form's values. Each member is read as by `convert`, and no rule runs. It never fails:
 * what cannot be read becomes an `UnreadableText`, which a form shows beside its issue.
 *
 * @example useTypedForm(order, { defaultValues: load(order, record) })
 */
export function load<Value>(type: Type<Value>, record: unknown, options: Options = noOptions): Loaded<Value> {
  converting(type);
  if (typeof record === 'object' && record) loadOptions.set(record, options);
  // The cast: the values follow the type's members.
  return formValues(type, record, options) as Loaded<Value>;
}
