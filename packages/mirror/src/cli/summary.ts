import type { Generated } from '../generate/generate.ts';
import type { Form } from '../generate/list-forms.ts';

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

/** A document's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)[\p{Cc}\p{Cf}]/gu, '\ufffd');

/** Such as `3 schemas, 1 request body and the parameters of 2 operations`. */
export function describeForms(forms: readonly Form[]): string {
  const count = (kind: Form['kind']): number => forms.filter((form) => form.kind === kind).length;
  const parts = [
    count('schema') > 0 && counted(count('schema'), 'schema'),
    count('body') > 0 && counted(count('body'), 'request body', 'request bodies'),
    count('parameters') > 0 && `the parameters of ${counted(count('parameters'), 'operation')}`,
  ];
  return new Intl.ListFormat('en-GB').format(parts.filter((part) => part !== false));
}

/** For each keyword that was skipped, how many forms it bears on, and the first place. */
export function describeSkipped({ forms }: Generated): string[] {
  const places = new Map<string, { readonly example: string; readonly forms: Set<string> }>();
  for (const { name, skipped } of forms) {
    for (const { rule, path } of skipped) {
      const entry = places.get(rule) ?? { example: [name, ...path].join('.'), forms: new Set<string>() };
      entry.forms.add(name);
      places.set(rule, entry);
    }
  }
  if (places.size === 0) return ['Nothing was skipped.'];
  const lines = [...places].map(
    ([rule, { example, forms: names }]) => `  ${rule} in ${counted(names.size, 'type')}, such as ${example}`,
  );
  return ['Skipped and left to the server, each with a comment in its place:', ...lines];
}

export const describeList = (forms: readonly Form[]): string =>
  forms
    .map(({ name, kind, operation }) => `${name.padEnd(40)} ${operation ? `${kind} of ${operation}` : kind}`)
    .join('\n');
