import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import type * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import { writeFixture } from '../fixtures.ts';
import { type Checked, here, origin, runToEnd, withServer } from '../processes.ts';
import { type Edit, edit, type Exchange, exchangeAll, refuseMapMember } from './compare.ts';
import { disputed, disputeFaults, isAt, isOverScheme } from './disputes.ts';
import { publishedRules } from './published.ts';
import type { WebServer } from './servers.ts';

const postCount = 300;

interface Forms {
  readonly CreateOrderBody: t.ObjectType;
  readonly searchUrl?: (value: object) => string;
}

async function generate({ file }: WebServer, ...flags: string[]): Promise<Forms> {
  const out = here(`.data/${file}${flags.join('')}-forms.ts`);
  runToEnd(here('node_modules/.bin/typedfield'), ['generate', `${origin}/openapi`, '--out', out, ...flags]);
  return import(pathToFileURL(out).href);
}

async function checkSearch({ searchUrl }: Forms): Promise<void> {
  const search = { shop: 7, q: 'a&b=c ü+', size: ['s', 'l'] };
  if (searchUrl) assert.deepEqual(await (await fetch(origin + searchUrl(search))).json(), search);
}

/** The changed member, or the list around it, is where the errors belong. */
const sampleOf = (exchanges: readonly Exchange[]): object[] =>
  exchanges
    .filter((one) => one.changes.length === 1 && disputed(one).length === 0)
    .map(({ order, reply, changes: [change] }) => ({
      order,
      ...(!reply.ok && { refused: change?.[0], reply: reply.body }),
    }));

/** Generates the form from the server's own document, and holds the two against each other. */
export function checkWeb(server: WebServer, records: boolean): Promise<Checked> {
  return withServer(server.command, {}, async (printed) => {
    const document = await (await fetch(`${origin}/openapi`, { headers: { accept: 'application/json' } })).text();
    const forms = await generate(server);
    const form = forms.CreateOrderBody;
    await checkSearch(forms);
    const exchanges = await exchangeAll(form, postCount);
    const withAnyScheme = await exchangeAll((await generate(server, '--any-scheme')).CreateOrderBody, postCount);
    const agreed = exchanges.filter(({ formIssues, reply }) => formIssues.length === 0 && reply.ok);
    const edits: Edit[] = [];
    for (const one of agreed) edits.push(...[await edit(form, one)].filter((done) => done !== undefined));
    if (records)
      writeFixture(server.file, { document: JSON.parse(document), record: edits[0]?.record }, sampleOf(exchanges));

    const errors = exchanges.flatMap(({ changes, placed, reply }) =>
      placed.map((path) => ({ path, reply, isPlaced: changes.some((change) => isAt(change, path)) })),
    );
    const inMap = await refuseMapMember();
    const faults = [
      ...disputeFaults(server, { byDefault: exchanges, withAnyScheme }, publishedRules(document)),
      ...errors
        .filter(({ isPlaced }) => !isPlaced)
        .map(({ path, reply }) => `put on "${path}": ${JSON.stringify(reply.body)}`),
      ...(inMap.ok ? [] : readProblem(form, inMap.body))
        .filter(({ path }) => path.length > 0)
        .map(({ path }) => `put the map's error on ${path.join('.')}`),
      ...edits.filter(({ survives }) => !survives).map((lost) => `changed the record ${JSON.stringify(lost.record)}`),
    ];
    const disputes = exchanges.filter((one) => disputed(one).length > 0);
    const count = (test: (one: Exchange) => boolean): string => String(disputes.filter(test).length);
    const row = [
      `${server.name} ${server.version ?? /^version (.*)/m.exec(printed)?.[1]}`,
      count(({ reply }) => !reply.ok),
      count(({ reply }) => reply.ok),
      count((one) => disputed(one).some(isOverScheme)),
      `${errors.filter(({ isPlaced }) => isPlaced).length} of ${errors.length}`,
      `${edits.filter(({ survives }) => survives).length} of ${edits.length}`,
    ];
    return { row, faults: [...new Set(faults)] };
  });
}
