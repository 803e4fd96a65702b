import type { ComponentProps, ReactElement } from 'react';
import { labels, type Line } from './lines.ts';

// The markup that `TypedField` renders, so that the browser has the same work on all sides.

const exact = { dir: 'auto', spellCheck: false, autoComplete: 'off', autoCapitalize: 'none', autoCorrect: 'off' };

const hints = {
  item: {},
  quantity: { ...exact, inputMode: 'numeric' },
  price: { ...exact, inputMode: 'decimal' },
  due: { ...exact, placeholder: 'MM/DD/YYYY' },
} as const;

export const attributesOf = (
  column: keyof Line,
  id: string,
  error?: string,
): Omit<ComponentProps<'input'>, 'type' | 'value' | 'defaultValue' | 'ref'> & {
  type: 'text';
  'data-status': string;
} => ({
  type: 'text',
  className: 'input',
  id,
  'data-status': error ? 'invalid' : 'valid',
  'aria-required': true,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': error && `${id}-error`,
  ...hints[column],
});

export const framed = (column: keyof Line, id: string, input: ReactElement, error?: string): ReactElement => (
  <div className="field" data-status={error ? 'invalid' : 'valid'}>
    <label id={`${id}-label`} htmlFor={id} className="label">
      {labels[column]}
    </label>
    {input}
    <div id={`${id}-error`} aria-live="polite" className="message">
      {error}
    </div>
  </div>
);
