import { fileURLToPath } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { languageDetector } from 'hono/language';
import { secureHeaders } from 'hono/secure-headers';
import { languages } from '../shared/languages.ts';
import { pages } from '../shared/pages.ts';
import { api } from './api.ts';
import type { Database } from './database/open.ts';
import { noScripts } from './no-scripts.tsx';

const root = fileURLToPath(new URL('../../dist', import.meta.url));

const contentSecurityPolicy = {
  defaultSrc: ["'none'"],
  scriptSrc: ["'self'"],
  styleSrc: ["'self'"],
  imgSrc: ["'self'"],
  connectSrc: ["'self'"],
  formAction: ["'self'"],
  baseUri: ["'none'"],
  frameAncestors: ["'none'"],
};

export function createApp(db: Database): Hono {
  const app = new Hono();
  app.use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }));
  app.use(
    languageDetector({
      supportedLanguages: Object.keys(languages),
      fallbackLanguage: 'en',
      order: ['querystring', 'header'],
      caches: false,
    }),
  );

  app.route('/api', api(db));
  app.route(pages.noScripts.path, noScripts(db));
  for (const { path } of Object.values(pages)) app.get(path, serveStatic({ root, path: 'index.html' }));
  app.get('*', serveStatic({ root }));
  return app;
}
