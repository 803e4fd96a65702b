import type { Path, Type } from '@typedfield/core';
import type { Skipped } from '../format/skipped.ts';
import type { Shape } from './shape.ts';
import type { Source } from './source.ts';

/** Types that a document can only name: `phone`, and `custom` types by their `name`. */
export type SuppliedTypes = Readonly<Record<string, Type | ((options: never) => Type)>>;

/** The state of one import, at one field. */
export interface Scope {
  readonly source: Source;
  readonly types: SuppliedTypes;
  /** Tagged unions become variants. */
  readonly variants: boolean;
  /** The formats `email` and `uri` are read as servers check them, and `password` as a password. */
  readonly strictFormats: boolean;
  /** With `strictFormats`, a URL may still have any scheme. */
  readonly anyScheme: boolean;
  /** A required string may be `''` or white space alone, if its keywords let it. */
  readonly allowEmpty: boolean;
  readonly skipped: Skipped[];
  readonly path: Path;
  /** The objects and arrays that are being read around this field, by which a cycle is seen. */
  readonly ancestors: readonly string[];
  /** Reads a member. `undefined` if it is left out, which has then been reported. */
  read(shape: Shape, scope: Scope): Type | undefined;
}

export const inside = (scope: Scope, step: string): Scope => ({ ...scope, path: [...scope.path, step] });

export function skip({ skipped, path }: Scope, rule: string, reason: string): undefined {
  skipped.push({ path, rule, reason });
  return undefined;
}

export const leaveOut = (scope: Scope, rule: string, cause: string): undefined =>
  skip(scope, rule, `${cause}, so ${scope.path.length > 0 ? 'the field is left out' : 'the form has no fields'}.`);
