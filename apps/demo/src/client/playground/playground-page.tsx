import type { ReactElement } from 'react';
import * as t from 'typedfield';
import { ar } from 'typedfield/messages/ar';
import { de } from 'typedfield/messages/de';
import { es } from 'typedfield/messages/es';
import { fr } from 'typedfield/messages/fr';
import { it } from 'typedfield/messages/it';
import { ja } from 'typedfield/messages/ja';
import { nl } from 'typedfield/messages/nl';
import { pl } from 'typedfield/messages/pl';
import { pt } from 'typedfield/messages/pt';
import { zh } from 'typedfield/messages/zh';
import { TypedProvider } from 'typedfield/react';
import { Layout } from '../../shared/layout.tsx';
import { pages } from '../../shared/pages.ts';
import { Segments } from '../parts/segments.tsx';
import { useParameter } from '../parts/use-parameter.ts';
import { ExampleCard } from './example-card.tsx';
import { examples } from './examples.tsx';

const locales = [
  'en-US',
  'en-IN',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'it-IT',
  'nl-NL',
  'pl-PL',
  'pt-BR',
  'ar-EG',
  'ja-JP',
  'zh-CN',
];
const localeOptions = locales.map((tag) => ({ value: tag, name: tag }));
const translations: Readonly<Record<string, t.Messages>> = { ar, de, es, fr, it, ja, nl, pl, pt, zh };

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
