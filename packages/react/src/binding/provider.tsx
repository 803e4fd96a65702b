'use client';

import type { Options } from '@typedfield/core';
import { createContext, useContext } from 'react';

export const OptionsContext = /* @__PURE__ */ createContext<Options>({});

const optionNames = ['locale', 'messages', 'translate', 'context', 'now', 'timeZone', 'stopAtFirst', 'limits'] as const;

/** The options among the given settings, over those of the providers around. */
export function useOptions(...settings: readonly (Options | undefined)[]): Options {
  const options: Record<string, unknown> = { ...useContext(OptionsContext) };
  for (const own of settings) for (const name of optionNames) options[name] = own?.[name] ?? options[name];
  return options;
}
