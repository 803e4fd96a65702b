import { type Definition, type Fields, ObjectType, type Options, type Type, UnreadableText } from '@typedfield/core';
import { forEachEntry, pathOf, type Run, type Source, partsOf, statedLocale } from '@typedfield/core/internal';
import { fieldNamed } from './field-named.ts';

/** An invariant text as the form's own locale writes it, or its issue. */
function localized(field: Type, text: string, options: Options): unknown {
  const single = partsOf(field).item ?? field;
  const result = single
    .with({ rules: [], optional: true, default: undefined })
    .parse(text, { ...options, locale: undefined });
  if (result.ok) return single.format(result.value, options);
  return result.issues[0] && new UnreadableText(text, result.issues[0]);
}

/** The same entries, all in the form's locale. */
function inOneLocale(form: Type, given: unknown, options: Options): unknown {
  const input = typeof given === 'string' ? new URLSearchParams(given) : given;
  const entries: [name: string, value: unknown][] = [];
  forEachEntry(input, (value, name) => entries.push([name, value]));
  const dotted = (name: unknown): string => pathOf(String(name)).join('.').toLowerCase();
  const invariant = new Set(entries.flatMap(([name, value]) => (name === '__Invariant' ? value : [])).map(dotted));
  const isWalkedOnce = typeof Object(input).next === 'function';
  if (invariant.size === 0 && !isWalkedOnce) return input;

  const locale = statedLocale(input);
  const reading = typeof locale === 'string' && locale !== '' ? { ...options, locale } : options;
  function rewrite(value: unknown, name: string): unknown {
    if (Array.isArray(value))
      return value.map((one, index) => rewrite(one, typeof one === 'object' ? `${name}.${index}` : name));
    if (isPlainRecord(value))
      return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, rewrite(one, `${name}.${key}`)]));
    const field = invariant.has(dotted(name)) && fieldNamed(form, name);
    return field && typeof value === 'string' ? localized(field, value, reading) : value;
  }
  const rewritten = entries.map(([name, value]) => [name, rewrite(value, name)] as const);
  return { [Symbol.iterator]: () => rewritten.values(), _locale: locale };
}

/** Files, and markers for unreadable text, are no groups of entries. */
const isPlainRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/**
 * A browser posts `type="number"` and its like without a locale. Razor names each such input in an entry `__Invariant`,
 * so that the server does not read its `1.234` as a German number.
 */
class RazorForm extends ObjectType {
  override evaluate(input: unknown, source: Source, run: Run): Run {
    return super.evaluate(source === 'text' ? inOneLocale(this, input, run.options) : input, source, run);
  }

  override withFields<Result>(fields: Fields, rules?: Definition['rules']): Result {
    return Object.setPrototypeOf(super.withFields(fields, rules), RazorForm.prototype);
  }
}

/** The same object, which also reads Razor's `__Invariant` entries. So do those that `extend` and `pick` make of it. */
export const razorForm = ({ fields }: ObjectType): ObjectType => new RazorForm(fields);
