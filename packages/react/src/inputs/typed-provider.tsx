'use client';

import type { Options } from '@typedfield/core';
import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { OptionsContext, useOptions } from '../binding/provider.tsx';
import { type Components, ComponentsContext } from './components.ts';

export interface TypedProviderProps extends Options {
  /** The app's own controls, over those of the providers around. Define them outside of any component. */
  readonly components?: Components | undefined;
  readonly children?: ReactNode;
}

/** Gives the locale, the messages, the other options and the app's own controls to all fields and forms inside. */
export function TypedProvider({ components, children, ...own }: TypedProviderProps): ReactElement {
  const { locale, messages, translate, context, now, timeZone, stopAtFirst, limits } = useOptions(own);
  const options = useMemo(
    () => ({ locale, messages, translate, context, now, timeZone, stopAtFirst, limits }),
    [locale, messages, translate, context, now, timeZone, stopAtFirst, limits],
  );
  const outer = useContext(ComponentsContext);
  const provided = useMemo(() => ({ ...outer, ...components }), [outer, components]);
  return (
    <OptionsContext.Provider value={options}>
      <ComponentsContext.Provider value={provided}>{children}</ComponentsContext.Provider>
    </OptionsContext.Provider>
  );
}
