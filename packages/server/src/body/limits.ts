import type { Limits } from '@typedfield/core';

/** The limits of every call, and those of a request's body. */
export interface BindLimits extends Limits {
  /** Bytes in the body, counted as they arrive. Default 2 MiB, and 32 MiB for a multipart body. */
  readonly bodySize?: number;
  /** Levels of objects and arrays inside each other. Default 64. */
  readonly depth?: number;
  /** Entries in a form or query string, or members and items in a JSON body. Default 100,000. */
  readonly entries?: number;
}

export interface BodyLimits {
  readonly bodySize: number;
  readonly multipartSize: number;
  readonly depth: number;
  readonly entries: number;
}

const mebibyte = 2 ** 20;

export function bodyLimits({ bodySize, depth = 64, entries = 100_000 }: BindLimits = {}): BodyLimits {
  // A text such as '1mb' would compare as NaN, and so switch the limit off.
  for (const [name, limit = 0] of Object.entries({ bodySize, depth, entries })) {
    if (typeof limit !== 'number' || !(limit >= 0)) throw new RangeError(`Give limits.${name} as a number from 0.`);
  }
  return { bodySize: bodySize ?? 2 * mebibyte, multipartSize: bodySize ?? 32 * mebibyte, depth, entries };
}
