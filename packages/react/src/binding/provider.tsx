'use client';

import type { Options } from '@typedfield/core';
import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from 'react';

const OptionsContext = /* @__PURE__ */ createContext<Options>({});

const optionNames = ['locale', 'messages', 'translate', 'context', 'now', 'timeZone', 'stopAtFirst', 'limits'] as const;

/** The options among the given settings, over those of the providers around. */
export function useOptions(...settings: readonly (Options | undefined)[]): Options {
  const options: Record<string, unknown> = { ...useContext(OptionsContext) };
  for (const own of settings) for (const name of optionNames) options[name] = own?.[name] ?? options[name];
  return options;
}

export interface TypedProviderProps extends Options {
  readonly children?: ReactNode;
}

/** Gives the locale, the messages and the other options to all fields and forms inside. */
export function TypedProvider({ children, ...own }: TypedProviderProps): ReactElement {
  const { locale, messages, translate, context, now, timeZone, stopAtFirst, limits } = useOptions(own);
  const options = useMemo(
    () => ({ locale, messages, translate, context, now, timeZone, stopAtFirst, limits }),
    [locale, messages, translate, context, now, timeZone, stopAtFirst, limits],
  );
  return <OptionsContext.Provider value={options}>{children}</OptionsContext.Provider>;
}
