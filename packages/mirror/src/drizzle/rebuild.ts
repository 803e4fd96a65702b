import { masked, type MaskSource, type Rule, type Type } from '@typedfield/core';

/** Says on `fresh` all that was said on `old`: rules, label, default, mask and the rest. */
export function rebuild(old: Type, fresh: Type): Type {
  const { kind, options } = fresh.definition;
  const { rules, default: fallback, masked: maskData } = old.definition;
  const described = fresh.with({ ...old.definition, kind, options, rules: [], default: undefined });
  // The cast: `masked` stores its own arguments.
  const { mask, ...maskOptions } = (maskData ?? {}) as { mask?: MaskSource };
  const shaped = mask ? masked(mask, { ...maskOptions, of: described }) : described;
  // Rules and default are given anew, so that they are checked against the narrower type.
  const checked = shaped.check(...(rules as readonly Rule[]));
  return fallback == null ? checked : checked.default(fallback);
}
