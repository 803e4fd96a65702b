import type { Metadata } from 'next';
import { headers } from 'next/headers';
import Link from 'next/link';
import type { ReactElement, ReactNode } from 'react';
import 'typedfield/styles.css';
import { LanguageProvider } from '../components/language-provider';
import { languageOf } from '../lib/languages';
import './page.css';

export const metadata: Metadata = { title: 'typedfield in Next.js', icons: 'data:,' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Donate</Link> <Link href="/volunteer">Volunteer</Link>
        </nav>
        <main>
          <LanguageProvider language={languageOf(await headers())}>{children}</LanguageProvider>
        </main>
      </body>
    </html>
  );
}
