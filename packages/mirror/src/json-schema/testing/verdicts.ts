import * as t from '@typedfield/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { SchemaError, type Skipped } from '../index.ts';

export const strictAjv = (): Ajv2020 => addFormats(new Ajv2020({ strict: true, keywords: ['x-typedfield'] }));

/** What would be sent for some JSON, or its issues as `path code`. */
export function outcome(type: t.Type, json: unknown, options?: t.Options): { sent: t.Json } | string[] {
  const result = t.fromJSON(type, json, options);
  if (result.ok) return { sent: t.toJSON(type, result.value) };
  return result.issues.map(({ path, code }) => `${path.join('.')} ${code}`.trim());
}

export const briefly = (skipped: readonly Skipped[]): string[] =>
  skipped.map(({ path, rule }) => `${path.join('.')} ${rule}`.trim());

/** The code and message of the SchemaError that a call throws. */
export function refusal(call: () => unknown): string {
  try {
    call();
  } catch (thrown) {
    if (thrown instanceof SchemaError) return `${thrown.code}: ${thrown.message}`;
    throw thrown;
  }
  return 'no error';
}
