import { type Context, Hono } from 'hono';
import { renderToStaticMarkup } from 'react-dom/server';
import * as t from 'typedfield';
import { problemDetails, type Texts } from 'typedfield/server';
import { languageOf } from '../shared/languages.ts';
import type { Database } from './database/open.ts';
import { findOrder } from './database/orders.ts';
import { loadSettings } from './database/settings.ts';
import { orderForm } from './forms.ts';
import { NoScriptsPage, type Posted } from './no-scripts-page.tsx';
import { bindOrder, storeOrder } from './submit-order.ts';

/** The indexes in names such as `lines.2.price`. A removed row leaves a gap, which `bind` closes. */
function rowsIn(texts: Texts): number[] {
  const indexes = Object.keys(texts).flatMap((name) => /^lines\.(\d{1,4})\./.exec(name)?.[1] ?? []);
  return [...new Set(indexes.map(Number))];
}

export function noScripts(db: Database): Hono {
  const app = new Hono();

  async function show(c: Context, posted: Posted): Promise<Response> {
    const form = orderForm(await loadSettings(db));
    const page = <NoScriptsPage form={form} language={languageOf(c.get('language'))} {...posted} />;
    const status = posted.issues.length > 0 ? problemDetails(posted.issues).status : 200;
    return c.html(`<!doctype html>${renderToStaticMarkup(page)}`, status);
  }

  app.get('/', async (c) => {
    const saved = await findOrder(db, t.createReader(new URL(c.req.url)).readOr('saved', t.int32(), 0));
    return show(c, { texts: {}, issues: [], rows: [0], saved });
  });

  app.post('/', async (c) => {
    const language = languageOf(c.get('language'));
    const order = await bindOrder(db, c.req.raw, language);
    const { texts } = order;
    const rows = rowsIn(texts);
    if (texts._add) return show(c, { texts, issues: [], rows: [...rows, Math.max(-1, ...rows) + 1] });
    if (texts._remove) return show(c, { texts, issues: [], rows: rows.filter((row) => `${row}` !== texts._remove) });

    const saved = order.ok ? await storeOrder(db, order.value, language) : order;
    if (!saved.ok) return show(c, { texts, issues: saved.issues, rows });
    return c.redirect(`${c.req.path}?lang=${language.code}&saved=${saved.value.id}`, 303);
  });

  return app;
}
