import type { Json } from '@typedfield/core';
import { isRecord } from '@typedfield/core/internal';

/** A JSON Schema as plain data. */
export type JSONSchema = { [keyword: string]: Json };

export type JsonRecord = Readonly<Record<string, unknown>>;

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isTexts = (value: unknown): value is readonly string[] => Array.isArray(value) && value.every(isText);

/** The items of a value that may be no array at all. */
export const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** The members of a value that may be no object at all. */
export const entriesOf = (value: unknown): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);

/** A copy that holds only what JSON text would. A bigint becomes its wire form. */
export const plainCopy = (value: object): JSONSchema =>
  JSON.parse(JSON.stringify(value, (_, member: unknown) => (typeof member === 'bigint' ? `${member}` : member)));
