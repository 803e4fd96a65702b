import { isRecord } from './form-entries.ts';

/**
 * `load` marks each row with the stored row that it came from, and the mark has to survive form libraries that copy and
 * move rows. So it is a key, `_stored:` and a fingerprint, whose value is `undefined`: copies keep it, and JSON does not
 * show it. With no fingerprint it stands on an object that holds marked rows, and on a row that is new.
 */
export const originPrefix = '_stored:';

/** Results hold only their type's members, so their marks are kept here. */
export const origins = /* @__PURE__ */ new WeakMap<object, string>();

export const markOn = (values: object): string | undefined =>
  Object.keys(values).find((key) => key.startsWith(originPrefix));

/** Hands the mark on from what was read to the result. Under a mark, a row that has none was added. */
export function carryOrigin(input: object, value: object): void {
  const mark = markOn(input);
  const origin = mark ?? origins.get(input);
  if (origin) origins.set(value, origin);
  if (!mark) return;
  for (const row of Object.values(value).filter(Array.isArray).flat()) {
    if (isRecord(row) && !origins.has(row)) origins.set(row, originPrefix);
  }
}
