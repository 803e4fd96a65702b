import { writeFileSync } from 'node:fs';
import { here } from './processes.ts';

/** Writes what `npm test` replays, with a line for each post. */
export function writeFixture(name: string, head: object, posts: readonly object[]): void {
  // ASP.NET gives each reply an id, which would change the file in every run.
  const withoutId = (key: string, value: unknown): unknown => (key === 'traceId' ? '00-0-0-00' : value);
  const members = Object.entries(head).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)},\n`);
  const lines = posts.map((post) => JSON.stringify(post, withoutId)).join(',\n');
  writeFileSync(here(`../tests/recorded/${name}.json`), `{${members.join('')}"posts":[\n${lines}\n]}\n`);
}
