'use client';

import type { Options } from '@typedfield/core';
import { createContext, useContext } from 'react';

export const OptionsContext = /* @__PURE__ */ createContext<Options>({});

const optionNames = ['locale', 'messages', 'translate', 'context', 'now', 'timeZone', 'stopAtFirst', 'limits'] as const;

/** The options among the given settings, over `base`, over those of the providers around. */
export function useOptions(settings: Options | undefined, base?: Options): Options {
  const provided = useContext(OptionsContext);
  const valueOf = (name: (typeof optionNames)[number]): unknown => settings?.[name] ?? base?.[name] ?? provided[name];
  // Fields that add nothing share one object, and with it what was worked out from it.
  const shared = base ?? provided;
  if (optionNames.every((name) => valueOf(name) === shared[name])) return shared;
  return Object.fromEntries(optionNames.map((name) => [name, valueOf(name)]));
}
