import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import * as t from 'typedfield';
import { fromAspNetForm } from 'typedfield/aspnet';
import { readProblem } from 'typedfield/server';
import { describe, expect, test } from 'vitest';
import { root } from './testing/commands.ts';

// What ASP.NET Core wrote, bound and answered. `npm run test:servers -- aspnet --record` writes these files anew.
interface Post {
  readonly name: string;
  readonly texts: string | string[];
  /** What the member of that name was bound to. */
  readonly member?: unknown;
  readonly refused?: string[];
  readonly reply?: unknown;
}

const dotted = (name: string) => name.replace(/\[(\d+)\]/g, '.$1');
const pathsOf = (issues: readonly t.Issue[]) => [...new Set(issues.map(({ path }) => path.join('.')))].sort();

/** The values in order, as text. The sides spell a midnight and a line break differently. */
const leaves = (value: unknown): string[] =>
  typeof value === 'object' || value === undefined
    ? Object.values(value ?? {}).flatMap(leaves)
    : [String(value).replace(/T00:00:00$|\r|(?<=\.\d{3})0+$/g, '')];

describe.each(['en-US', 'de-DE'])('a Razor page in %s', (locale) => {
  const file = join(root, `tests/recorded/aspnet/${locale}.json`);
  const { html, posts }: { html: string; posts: Post[] } = JSON.parse(readFileSync(file, 'utf8'));
  const { window } = new JSDOM(html);
  const { type, skipped } = fromAspNetForm(window.document.forms[0]);
  const refusals = posts.filter(({ refused }) => refused);

  function parse({ name, texts }: Post) {
    const entries = new URLSearchParams([...new window.FormData(window.document.forms[0])]);
    entries.delete(name);
    for (const text of [texts].flat()) entries.append(name, text);
    if (name.endsWith('.Index')) entries.append('Input.Lines[a].Qty', '3');
    return type.parse(entries, { locale });
  }

  test('gives a form that skips nothing', () => expect(skipped).toEqual([]));

  test('refuses the members that the server refused', () => {
    expect(refusals.length).toBeGreaterThan(50);
    for (const post of refusals) {
      const result = parse(post);
      expect(result.ok || pathsOf(result.issues), JSON.stringify(post)).toEqual(post.refused!.map(dotted).sort());
    }
  });

  test('reads the values that the server bound', () => {
    const accepted = posts.filter(({ refused }) => !refused);
    expect(accepted.length).toBeGreaterThan(50);
    for (const post of accepted) {
      const result = parse(post);
      const wire = result.ok && (t.toJSON(type, result.value) as Record<string, Record<string, unknown>>);
      expect(wire && leaves(wire.Input![post.name.split(/[.[]/)[1]!]), JSON.stringify(post)).toEqual(
        leaves(post.member),
      );
    }
  });

  test("puts the API's errors on those members", () => {
    const answered = refusals.filter(({ reply }) => reply);
    expect(answered.length).toBeGreaterThan(50);
    for (const { reply, refused } of answered) {
      const placed = pathsOf(readProblem(type.fields.Input!, reply)).map((path) => `Input.${path}`);
      expect(placed).toEqual(refused!.map(dotted).sort());
    }
  });
});
