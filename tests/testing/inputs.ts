import type * as t from '../../packages/core/src/index.ts';
import type { Chance } from './chance.ts';
import type { Generated } from './forms.ts';

const strayTexts = ['', '  ', 'x', '1,234', '1.5', '-7', '1e400', '12.345,678', '30.02.2024', '01/02/03', 'a@b', '😀'];
const strayJson = [null, '', 'x', '1.005', 1.005, -7, true, [], {}, '2024-02-30', [1, 1], ' ab '];

/** A wire value. `slips` is the share of places, in percent, that get something else. */
export function anyJson(chance: Chance, form: Generated, slips: number): unknown {
  if (chance.percent(slips)) return chance.pick(strayJson);
  if (form.type.definition.optional && chance.percent(25)) return chance.pick([null, undefined]);
  if ('kind' in form) return form.kind.samples.length > 0 ? chance.pick(form.kind.samples) : null;
  if ('item' in form) return chance.upTo(3, () => anyJson(chance, form.item, slips) ?? null);
  const entries = Object.entries(form.fields).map(([name, field]) => [name, anyJson(chance, field, slips)]);
  return Object.fromEntries(entries.filter(([, json]) => json !== undefined));
}

type Entry = [name: string, value: string | File];

/** What a person might type into the form in a locale. */
export function anyEntries(chance: Chance, form: Generated, slips: number, options: t.Options, name = ''): Entry[] {
  const inner = (member: Generated, step: string | number): Entry[] =>
    anyEntries(chance, member, slips, options, name ? `${name}.${step}` : `${step}`);
  if (name && chance.percent(slips)) return chance.percent(80) ? [[name, chance.pick(strayTexts)]] : [];
  if (form.type.definition.optional && chance.percent(25)) return [];
  if ('fields' in form) return Object.entries(form.fields).flatMap(([key, field]) => inner(field, key));
  if ('item' in form) {
    const entries = chance.upTo(3, (index) => inner(form.item, index)).flat();
    return form.type.definition.kind === 'list' ? [[name, entries.map(([, text]) => text).join('\n')]] : entries;
  }
  const { type, samples } = form.kind;
  if (samples.length === 0) {
    const fileName = chance.percent(slips) ? 'a.exe' : 'a.txt';
    return [[name, new File(['text'.repeat(chance.percent(slips) ? 3 : 1)], fileName, { type: 'text/plain' })]];
  }
  return [[name, type.format(type.read(chance.pick(samples), 'json', options), options)]];
}

export const anyOptions = (chance: Chance): t.Options => ({
  locale: chance.pick([undefined, 'en-US', 'de-DE', 'fr-FR', 'ar-EG']),
  context: { strict: chance.percent(50), shop: { most: chance.pick([null, 5, '1200']) } },
  now: new Date('2024-06-15T22:30:00Z'),
  timeZone: 'America/New_York',
  stopAtFirst: chance.percent(20),
});
