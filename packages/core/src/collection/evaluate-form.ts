import { tagOf } from '../locale/locale.ts';
import { evaluate, type Run, type Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { isRecord } from './form-entries.ts';

/** The locale that a form says its text is written in. */
export function statedLocale(input: unknown): unknown {
  if (!isRecord(input)) return undefined;
  const stated = typeof input.get === 'function' ? input.get('_locale') : input._locale;
  return Array.isArray(stated) ? stated[0] : stated;
}

/** Evaluates a whole form or query string. Its `_locale` decides how text is read; messages keep the caller's locale. */
export function evaluateForm(type: Type, given: unknown, source: Source, run: Run): Run {
  if (source !== 'text') return evaluate(type, given, source, run);
  const input = typeof given === 'string' ? new URLSearchParams(given) : given;
  const { options } = run;
  const locale = statedLocale(input);
  const differs = typeof locale === 'string' && locale !== '' && locale !== tagOf(options.locale);
  if (!differs) return evaluate(type, input, source, run);
  const reading = { ...options, locale };
  return evaluate(type, input, source, options.locale ? run : { ...run, options: reading }, reading);
}
