/**
 * Whether a value that went through a user's two functions came back as the same kind of thing.
 * Such functions trust their argument, so they may well make something of a value of another kind.
 */
export function isAlike(again: unknown, given: unknown): boolean {
  if (typeof again !== 'object' || typeof given !== 'object') return typeof again === typeof given;
  if (!again || !given) return again === given;
  const prototype: object | null = Object.getPrototypeOf(again);
  const isOfClass =
    !prototype || prototype === Object.prototype || Object.prototype.isPrototypeOf.call(prototype, given);
  return isOfClass && Object.entries(again).every(([key, member]) => member === undefined || key in given);
}
