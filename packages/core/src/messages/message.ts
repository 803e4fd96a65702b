import type { Locale } from '../locale/locale.ts';
import type { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { IssueParams } from '../type/result.ts';
import type { Definition } from '../type/type.ts';
import type { Catalog } from './catalog.ts';

/** An issue's parameters written in the locale, and the field's `label` if it has one. */
export type Shown = Readonly<Record<string, string | undefined>>;

/** A template such as `'Order at least {min}.'`, or a function. Only templates travel in JSON Schema. */
export type Message = string | ((shown: Shown, params: IssueParams, locale?: Locale) => string);

/** Messages by `code`, or by `code.reason` or `code.fault` for one cause alone. The narrowest that is there wins. */
export type Messages = Partial<Catalog> & Readonly<Record<string, Message | undefined>>;

export const translated = <Text extends string | undefined>(text: Text, { translate }: Options): string | Text =>
  text && translate ? translate(text) : text;

export const fillIn = (template: string, shown: Shown): string =>
  template.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(shown, name) ? (shown[name] ?? '') : whole));

/** The wording of the rule wins over the field's, the field's over the app's, and the app's over the built-in. */
export function renderMessage(
  failure: Failure,
  field: Partial<Definition>,
  options: Options,
  override?: Message,
): string {
  const { code, params } = failure;
  const find = (messages?: Messages): Message | undefined =>
    messages?.[`${code}.${params.fault}`] ?? messages?.[`${code}.${params.reason ?? params.name}`] ?? messages?.[code];
  const own = failure.wording ?? override ?? find(field.messages);
  const message =
    (typeof own === 'string' ? translated(own, options) : own) ?? find(options.messages) ?? failure.english;

  const shown: Record<string, string | undefined> = { label: translated(field.label, options), ...failure.shown };
  for (const name in params) shown[name] ??= String(params[name]);
  return typeof message === 'string' ? fillIn(message, shown) : message(shown, params, options.locale);
}

/** An English count with its noun: `1 item`, `2 items`. */
export const counted = (count: string | undefined, noun: string): string =>
  `${count} ${noun}${count === '1' ? '' : 's'}`;
