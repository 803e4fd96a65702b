import type { ReactElement, ReactNode } from 'react';
import { type Language, languages } from './languages.ts';
import { type Page, pages } from './pages.ts';

interface Props {
  readonly page: Page;
  readonly language?: Language;
  readonly narrow?: boolean;
  readonly children: ReactNode;
}

export function Layout({ page, language = languages.en, narrow, children }: Props): ReactElement {
  return (
    <>
      <title>{`${page.name} · typedfield`}</title>
      <header className="masthead">
        <a className="brand" href="/">
          <img src="/icon.svg" alt="" width="28" height="28" /> typedfield
        </a>
        <nav aria-label="Pages">
          {Object.values(pages).map(({ path, name }) => (
            <a key={path} href={path} aria-current={path === page.path && 'page'}>
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main lang={language.code} className={narrow ? 'narrow' : undefined}>
        <h1>{language.translate(page.heading)}</h1>
        <p className="lead">{language.translate(page.lead)}</p>
        {children}
      </main>
    </>
  );
}
