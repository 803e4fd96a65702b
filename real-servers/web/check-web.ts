import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type * as t from 'typedfield';
import { readProblem } from 'typedfield/server';
import { here, runToEnd, withServer } from '../processes.ts';
import { type Edit, edit, type Exchange, exchangeAll, origin, refuseMapMember } from './compare.ts';
import type { Change } from './posts.ts';
import type { WebServer } from './servers.ts';

const postCount = 300;

interface Forms {
  readonly CreateOrderBody: t.ObjectType;
  readonly searchUrl?: (value: object) => string;
}

const spelled = ([path, value]: Change): string =>
  `${path}=${typeof value === 'string' ? value : JSON.stringify(value)}`;

/** A server may name the list in place of its item. */
const isAt = ([changed]: Change, path: string): boolean =>
  path === changed || (/^\w+\.\d+$/.test(changed) && changed.startsWith(`${path}.`));

/** The changes that one side refused and the other took. */
function disputed({ changes, formIssues, reply, placed }: Exchange): string[] {
  if (reply.ok === (formIssues.length === 0)) return [];
  const blamed = changes.filter((change) => [...formIssues, ...placed].some((path) => isAt(change, path)));
  return (blamed.length > 0 ? blamed : changes).map(spelled);
}

async function checkSearch({ searchUrl }: Forms): Promise<void> {
  const search = { shop: 7, q: 'a&b=c ü+', size: ['s', 'l'] };
  if (searchUrl) assert.deepEqual(await (await fetch(origin + searchUrl(search))).json(), search);
}

async function record(server: WebServer, exchanges: readonly Exchange[], edits: readonly Edit[]): Promise<void> {
  const sample = exchanges.filter((one) => one.changes.length === 1 && disputed(one).length === 0);
  const fixture = {
    document: await (await fetch(`${origin}/openapi`, { headers: { accept: 'application/json' } })).json(),
    record: edits[0]?.record,
    // The changed member, or the list around it, is where the errors belong.
    posts: sample.map(({ order, reply, changes: [change] }) => ({
      order,
      ...(!reply.ok && { refused: change?.[0], reply: reply.body }),
    })),
  };
  const lines = fixture.posts.map((one) => JSON.stringify(one)).join(',\n');
  const text = `{"document":${JSON.stringify(fixture.document)},\n"record":${JSON.stringify(fixture.record)},\n"posts":[\n${lines}\n]}\n`;
  writeFileSync(here(`../tests/recorded/${server.file}.json`), text);
}

/** Generates the form from the server's own document, and holds the two against each other. */
export function checkWeb(server: WebServer, records: boolean): Promise<{ row: string[]; faults: string[] }> {
  return withServer(server.command, {}, async (printed) => {
    const out = here(`.data/${server.file}-forms.ts`);
    runToEnd(here('node_modules/.bin/typedfield'), ['generate', `${origin}/openapi`, '--out', out]);
    const forms: Forms = await import(pathToFileURL(out).href);
    const form = forms.CreateOrderBody;
    await checkSearch(forms);
    const exchanges = await exchangeAll(form, postCount);
    const agreed = exchanges.filter(({ formIssues, reply }) => formIssues.length === 0 && reply.ok);
    const edits: Edit[] = [];
    for (const one of agreed) edits.push(...[await edit(form, one)].filter((done) => done !== undefined));
    if (records) await record(server, exchanges, edits);

    const errors = exchanges.flatMap(({ changes, placed, reply }) =>
      placed.map((path) => ({ path, reply, isPlaced: changes.some((change) => isAt(change, path)) })),
    );
    const inMap = await refuseMapMember();
    const differences = new Set(exchanges.flatMap(disputed));
    const known = Object.values(server.differences).flat();
    const faults = [
      ...[...differences].filter((change) => !known.includes(change)).map((change) => `differs on ${change}`),
      ...known.filter((change) => !differences.has(change)).map((change) => `no longer differs on ${change}`),
      ...errors
        .filter(({ isPlaced }) => !isPlaced)
        .map(({ path, reply }) => `put on "${path}": ${JSON.stringify(reply.body)}`),
      ...(inMap.ok ? [] : readProblem(form, inMap.body))
        .filter(({ path }) => path.length > 0)
        .map(({ path }) => `put the map's error on ${path.join('.')}`),
      ...edits.filter(({ survives }) => !survives).map((lost) => `changed the record ${JSON.stringify(lost.record)}`),
    ];
    const count = (isFormOk: boolean): string =>
      String(
        exchanges.filter(({ formIssues, reply }) => (formIssues.length === 0) === isFormOk && reply.ok !== isFormOk)
          .length,
      );
    const row = [
      `${server.name} ${server.version ?? /^version (.*)/m.exec(printed)?.[1]}`,
      count(true),
      count(false),
      `${errors.filter(({ isPlaced }) => isPlaced).length} of ${errors.length}`,
      `${edits.filter(({ survives }) => survives).length} of ${edits.length}`,
    ];
    return { row, faults: [...new Set(faults)] };
  });
}
