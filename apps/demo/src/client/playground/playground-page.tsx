import type { ReactElement } from 'react';
import * as t from 'typedfield';
import { de } from 'typedfield/messages/de';
import { es } from 'typedfield/messages/es';
import { fr } from 'typedfield/messages/fr';
import { ja } from 'typedfield/messages/ja';
import { TypedProvider } from 'typedfield/react';
import { Layout } from '../../shared/layout.tsx';
import { pages } from '../../shared/pages.ts';
import { Segments } from '../parts/segments.tsx';
import { useParameter } from '../parts/use-parameter.ts';
import { ExampleCard } from './example-card.tsx';
import { examples } from './examples.tsx';

const locales = ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'ar-EG', 'ja-JP'];
const localeOptions = locales.map((tag) => ({ value: tag, name: tag }));
const translations: Readonly<Record<string, t.Messages>> = { de, es, fr, ja };

export default function PlaygroundPage(): ReactElement {
  const [locale, setLocale] = useParameter('locale', t.choice(locales), 'en-US');
  return (
    <Layout page={pages.playground}>
      <div className="toolbar sticky">
        <Segments label="Locale" options={localeOptions} value={locale} onChange={setLocale} />
      </div>
      <TypedProvider locale={locale} messages={translations[locale.slice(0, 2)]}>
        {Object.entries(examples).map(([heading, group]) => (
          <section key={heading} className="gallery">
            <h2>{heading}</h2>
            {group.map((example, index) => (
              <ExampleCard key={index} {...example} locale={locale} />
            ))}
          </section>
        ))}
      </TypedProvider>
    </Layout>
  );
}
