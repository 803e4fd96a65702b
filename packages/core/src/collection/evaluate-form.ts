import { tagOf } from '../locale/locale.ts';
import type { Run } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { Entries, forEachEntry, isEmptyInput, isRecord, LocalText } from './form-entries.ts';

/** The locale that a form says its text is written in. */
export function statedLocale(input: unknown): unknown {
  if (!isRecord(input)) return undefined;
  const stated = typeof input.get === 'function' ? input.get('_locale') : input._locale;
  return Array.isArray(stated) ? stated[0] : stated;
}

/** Without scripts, inputs of several locales cannot agree on one, so each names its own as `_locale:name`. */
function withLocalTexts(input: unknown): unknown {
  const stated = isRecord(input) && (typeof input.getAll === 'function' ? input.getAll('_locale') : input._locale);
  if (!Array.isArray(stated) || stated.every((locale) => locale === stated[0])) return input;
  const entries = new Entries();
  const counts = new Map<string, number>();
  forEachEntry(input, (value, name) => {
    entries.pairs.push([name, value]);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  const byName = new Map(entries.pairs);
  for (const pair of entries.pairs) {
    const [name, text] = pair;
    const locale = byName.get(`_locale:${name}`);
    // A name that comes several times is that of checkboxes, which read alike in every locale.
    if (typeof locale === 'string' && typeof text === 'string' && !isEmptyInput(text) && counts.get(name) === 1)
      pair[1] = Object.assign(new LocalText(), { text, locale });
  }
  return entries;
}

/** Evaluates a whole form or query string. Its `_locale` decides how text is read; messages keep the caller's locale. */
export function evaluateForm(type: Type, given: unknown, run: Run): Run {
  const form = typeof given === 'string' ? new URLSearchParams(given) : given;
  const { options } = run;
  const locale = statedLocale(form);
  const differs = typeof locale === 'string' && locale !== '' && locale !== tagOf(options.locale);
  const reading = differs ? { ...options, locale } : options;
  // Only then, since a copied run slows each rule that meets it.
  const judged = differs && !options.locale ? { ...run, options: reading } : run;
  judged.value = type.read(withLocalTexts(form), 'text', reading);
  type.judge({ type, value: judged.value }, judged);
  return judged;
}
