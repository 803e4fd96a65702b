import { JSDOM } from 'jsdom';
import * as t from 'typedfield';
import { fromAspNetForm, toAspNetFormData } from 'typedfield/aspnet';
import { readProblem } from 'typedfield/server';
import type { Change } from '../changes.ts';
import { origin } from '../processes.ts';
import { entriesWith, type Texts } from './posts.ts';

/** Razor's page in one culture. */
export interface Page {
  readonly culture: string;
  readonly html: string;
  /** What a browser would post. */
  readonly untouched: URLSearchParams;
  readonly form: t.ObjectType;
  /** The same, told the C# types that the markup does not name. */
  readonly typedForm: t.ObjectType;
}

/** What the page made of a post. */
export interface Bound {
  readonly value: object;
  readonly refused: readonly string[];
}

/** One post, and what form and server made of it. */
export interface Exchange {
  readonly changes: readonly Change<Texts>[];
  readonly formIssues: readonly string[];
  readonly bound: Bound;
  /** If both accept: the members that they read differently. */
  readonly misread?: readonly string[];
  /** If both accept: the members that differ after the form's value was sent as JSON, and as text in the culture. */
  readonly changedOnReturn?: readonly string[];
  /** If the server refuses: the API's reply to the same order, and where `readProblem` put its errors. */
  readonly problem?: { readonly body: unknown; readonly placed: readonly string[] };
}

export async function openPage(culture: string): Promise<Page> {
  const html = await (await fetch(origin, { headers: { 'accept-language': culture } })).text();
  const { window } = new JSDOM(html);
  const element = window.document.forms[0];
  const form = fromAspNetForm(element).type;
  const Input = (form.fields.Input as t.ObjectType).extend({
    Size: t.choice([0, 1, 2]),
    Insured: t.boolean().optional(),
    Born: t.date().optional(),
  });
  const untouched = new URLSearchParams([...new window.FormData(element)]);
  return { culture, html, untouched, form, typedForm: form.extend({ Input }) };
}

async function postForm(body: URLSearchParams | FormData, culture: string): Promise<Bound> {
  const response = await fetch(origin, { method: 'POST', headers: { 'accept-language': culture }, body });
  return response.json();
}

async function postJson(order: unknown): Promise<{ ok: boolean; body: object }> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${origin}/orders`, { method: 'POST', headers, body: JSON.stringify(order) });
  return { ok: response.ok, body: await response.json() };
}

/** Each value as text, by its path in lower case. The sides spell a blank, a midnight and a line break differently. */
function flatten(value: unknown, path = ''): [string, string][] {
  // A null in a list is an item all the same.
  if (value == null) return /\d$/.test(path) ? [[path.slice(1), 'null']] : [];
  if (typeof value === 'object')
    return Object.entries(value).flatMap(([key, member]) => flatten(member, `${path}.${key.toLowerCase()}`));
  const text = String(value)
    .replace(/T00:00:00$/, '')
    .replace(/(:\d\d\.\d+?)0+$/, '$1')
    .replaceAll('\r\n', '\n');
  return [[path.slice(1), text]];
}

function differences(first: unknown, second: unknown): string[] {
  const [ours, theirs] = [new Map(flatten(first)), new Map(flatten(second))];
  return [...new Set([...ours.keys(), ...theirs.keys()])].filter((key) => ours.get(key) !== theirs.get(key));
}

const wireOf = (form: t.ObjectType, value: never): unknown => (t.toJSON(form, value) as { Input: unknown }).Input;

async function sendBack({ typedForm, culture }: Page, entries: URLSearchParams, bound: Bound): Promise<string[]> {
  const value = t.parseOrThrow(typedForm, entries, { locale: culture }) as never;
  const asJson = await postJson(wireOf(typedForm, value));
  const asText = await postForm(toAspNetFormData(typedForm, value, { locale: culture }), culture);
  return [
    ...(asJson.ok ? differences(asJson.body, bound.value) : [JSON.stringify(asJson.body)]),
    ...asText.refused,
    ...differences(asText.value, bound.value),
  ];
}

/** The API hears the order as it was bound. What could not be bound goes as its text, which is no value in JSON either. */
async function askApi({ form }: Page, changes: readonly Change<Texts>[], bound: Bound): Promise<Exchange['problem']> {
  const unbound = changes.filter(([path]) => /^\w+$/.test(path) && bound.refused.includes(`Input.${path}`));
  let reply = await postJson(bound.value);
  if (reply.ok) reply = await postJson({ ...bound.value, ...Object.fromEntries(unbound) });
  if (reply.ok) return undefined;
  const placed = readProblem(form.fields.Input as t.Type, reply.body).map(({ path }) => path.join('.'));
  return { body: reply.body, placed };
}

export async function exchange(page: Page, changes: readonly Change<Texts>[]): Promise<Exchange> {
  const { form, culture, untouched } = page;
  const entries = entriesWith(untouched, changes);
  const result = form.parse(entries, { locale: culture });
  const bound = await postForm(entries, culture);
  const common = { changes, bound, formIssues: result.ok ? [] : result.issues.map(({ path }) => path.join('.')) };
  if (bound.refused.length > 0) return { ...common, problem: await askApi(page, changes, bound) };
  if (!result.ok) return common;
  const misread = differences(wireOf(form, result.value as never), bound.value);
  return { ...common, misread, changedOnReturn: await sendBack(page, entries, bound) };
}
