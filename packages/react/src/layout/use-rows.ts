import type { Type } from '@typedfield/core';
import { useEffect, useId, useRef, useState } from 'react';
import { type Control, useFieldArray } from 'react-hook-form';
import { focusWithin } from '../binding/page-controls.ts';
import { emptyValues } from '../form/form-values.ts';
import { keepBlankRows } from '../form/hook-form.ts';
import type { RowButtonProps } from '../inputs/components.ts';

export type RowAction = RowButtonProps['action'];

export interface Rows {
  /** One for each row, which stays with it when it moves. */
  readonly keys: readonly string[];
  /** The id of a row's element, or of one of its buttons. The button that adds is that of the row after the last. */
  idOf(index: number, action?: RowAction): string;
  /** The rows' elements by those ids, since a design system's group may keep `id` off the page. */
  readonly elements: Map<string, HTMLElement | null>;
  act(index: number, action: RowAction): void;
}

/** The rows of a list. After each action, the focus goes to where the person will want to go on. */
export function useRows(control: Control, name: string, item: Type): Rows {
  keepBlankRows(control);
  const { fields, append, remove, move } = useFieldArray({ control, name });
  const id = useId();
  const idOf: Rows['idOf'] = (index, action) => (action === 'add' ? `${id}-add` : `${id}-${index}-${action ?? 'row'}`);

  const [elements] = useState(() => new Map<string, HTMLElement | null>());
  const focusNext = useRef<string>(undefined);
  useEffect(() => {
    const target = focusNext.current && (elements.get(focusNext.current) ?? document.getElementById(focusNext.current));
    focusNext.current = undefined;
    if (target) focusWithin(target, target.tabIndex < 0);
  }, [fields, elements]);

  function act(index: number, action: RowAction): void {
    const last = fields.length - 1;
    if (action === 'add') {
      // In a list, since `append` would take a row that is an array for several rows.
      append([emptyValues(item)], { shouldFocus: false });
      focusNext.current = idOf(last + 1);
    } else if (action === 'remove') {
      remove(index);
      focusNext.current = last === 0 ? idOf(0, 'add') : idOf(Math.min(index, last - 1));
    } else {
      const to = action === 'up' ? index - 1 : index + 1;
      move(index, to);
      // At either end, the button that was pressed is disabled.
      if (to === 0) focusNext.current = idOf(to, 'down');
      else focusNext.current = idOf(to, to === last ? 'up' : action);
    }
  }

  return { keys: fields.map((field) => field.id), idOf, elements, act };
}
