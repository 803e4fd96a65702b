'use client';

import type { ReactElement, ReactNode } from 'react';
import { TypedProvider } from 'typedfield/react';
import { type Language, languages } from '../lib/languages';

export function LanguageProvider({ language, children }: { language: Language; children: ReactNode }): ReactElement {
  return <TypedProvider {...languages[language]}>{children}</TypedProvider>;
}
