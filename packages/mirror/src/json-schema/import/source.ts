import type { JsonRecord } from '../format/json.ts';
import { enforce, type Limits } from './limits.ts';

/** The document that a `$ref` points into, and how much of it has been read. */
export interface Source {
  readonly document: JsonRecord;
  readonly limits: Limits;
  readonly spent: { parts: number };
}

export function spend({ spent, limits }: Source, parts: number): void {
  spent.parts += parts;
  enforce('expansion', spent.parts, limits);
}
