import type { Rule, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import type { Props } from './merge-props.ts';

const warned = /* @__PURE__ */ new Set<string>();

const written = (data: unknown): string | undefined =>
  JSON.stringify(data, (_, part: unknown) => (typeof part === 'bigint' || part instanceof RegExp ? `${part}` : part));

const ruleText = ({ code, params }: Rule<never>): string => `${code} ${written(params)}`;

/** In a typed form the definition decides, so that the server agrees. This names the props that say otherwise. */
export function warnOfIgnoredProps(name: string, formType: Type, ownType: Type, props: Props): void {
  const { base = formType } = partsOf(formType);
  const theirs = base.definition.options as Props;
  const rules = [...base.definition.rules, ...formType.definition.rules].map(ruleText);
  // A text input with `type="password"` keeps spaces, as a password does.
  const keepsSpaces = (option: string): boolean => option === 'trim' && base.entry.control !== 'password';
  const ignored = [
    ...Object.entries(ownType.definition.options)
      .filter(([option, value]) => value !== undefined && (props[option] !== undefined || keepsSpaces(option)))
      .filter(([option, value]) => written(value) !== written(theirs[option]))
      .map(([option, value]) => `${option}=${written(value)}`),
    ...ownType.definition.rules.filter((rule) => !rules.includes(ruleText(rule))).map(({ code }) => code),
    ...(props.required && formType.definition.optional ? ['required'] : []),
  ];
  const warning = `The field "${name}" takes its type from the form, which differs in ${ignored.join(', ')}. Change the form's definition.`;
  if (ignored.length === 0 || warned.has(warning)) return;
  warned.add(warning);
  console.warn(warning);
}
