import type { Entry, Options, Type } from '@typedfield/core';
import { numberLayoutOf, partsOf } from '@typedfield/core/internal';
import type { InputHTMLAttributes } from 'react';

const hintNames = [
  'inputMode',
  'enterKeyHint',
  'placeholder',
  'dir',
  'spellCheck',
  'autoCapitalize',
  'autoComplete',
] as const;

/** The attributes that say how a type is entered. */
export type InputHints = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  | 'inputMode'
  | 'enterKeyHint'
  | 'placeholder'
  | 'dir'
  | 'spellCheck'
  | 'autoCapitalize'
  | 'autoComplete'
  | 'autoCorrect'
>;

function mayBeNegative(type: Type): boolean {
  const { rules } = (partsOf(type).base ?? type).definition;
  return !rules.some(({ params }) => Number(params.min) >= 0);
}

function numberEntry(type: Type, options: Options): Entry | undefined {
  const layout = numberLayoutOf(type.entry, options);
  if (!layout) return undefined;
  // The number pads of iPhones have no minus key.
  const needsMore = (!layout.unsigned && mayBeNegative(type)) || 'styles' in type.definition.options;
  const pad = layout.places === 0 ? 'numeric' : 'decimal';
  return { spellCheck: false, dir: 'auto', autoComplete: 'off', inputMode: needsMore ? 'text' : pad };
}

function hintsOf(type: Type, options: Options): InputHints {
  const entry = { ...numberEntry(type, options), ...type.entry };
  const hints: Record<string, unknown> =
    entry.spellCheck === false ? { autoCapitalize: 'none', autoCorrect: 'off' } : {};
  for (const name of hintNames) {
    const given = entry[name];
    const hint = typeof given === 'function' ? given(options) : given;
    // Spread over an input's own props, an undefined one would take their place.
    if (hint !== undefined) hints[name] = hint;
  }
  return hints;
}

const lastHints = /* @__PURE__ */ new WeakMap<Type, readonly [Options, InputHints]>();

/** The keyboard, autocomplete, direction and format hint that a type asks for. The rows of a form share them. */
export function inputHints(type: Type, options: Options): InputHints {
  const last = lastHints.get(type);
  if (last?.[0] === options) return last[1];
  const hints = hintsOf(type, options);
  lastHints.set(type, [options, hints]);
  return hints;
}
