import type { ReactElement } from 'react';
import { Type } from 'typedfield';
import * as ui from 'typedfield/react';
import { literal } from '../parts/literal.ts';

function callOf({ definition: { kind, options } }: Type): string {
  const given = Object.entries(options).filter(([, option]) => option !== undefined);
  return `${kind}(${given.length > 0 ? literal(Object.fromEntries(given)) : ''})`;
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name;
  if (typeof value === 'string') return `${name}="${value}"`;
  return `${name}={${value instanceof Type ? callOf(value) : literal(value)}}`;
}

/** The imports and the JSX that make this element in this locale. */
export function sourceOf({ type, props }: ReactElement<object>, locale: string): string {
  const [name] = Object.entries(ui).find(([, component]) => component === type) ?? [];
  const kinds = Object.values(props).flatMap((value) => (value instanceof Type ? value.definition.kind : []));
  return [
    ...kinds.map((kind) => `import { ${kind} } from "typedfield${kind === 'phone' ? '/phone' : ''}";`),
    `import { ${name} } from "typedfield/react";`,
    '',
    `<${name}`,
    ...Object.entries({ ...props, locale }).map((entry) => `  ${attribute(entry)}`),
    '  onValueChange={console.log}',
    '/>',
  ].join('\n');
}
