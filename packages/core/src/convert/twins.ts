import type { Type } from '../type/type.ts';

/** The converting twin of each type that has been converted to. Looking here brings no converter into a bundle. */
export const convertingTwins = /* @__PURE__ */ new WeakMap<Type, Type>();
