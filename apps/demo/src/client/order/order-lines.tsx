import { type ReactElement, useRef } from 'react';
import { useFieldArray, useWatch } from 'react-hook-form';
import * as t from 'typedfield';
import { type FormValues, TypedField } from 'typedfield/react';
import type { Order } from '../../server/forms.ts';
import type { Language } from '../../shared/languages.ts';
import { amount, totalOf } from '../../shared/total.ts';

const pricedLines = t.array(t.object({ quantity: t.integer(), price: amount }));

/** There is a total only while every quantity and price is readable. */
function Total({ language }: { readonly language: Language }): ReactElement {
  const lines = pricedLines.validate(useWatch({ name: 'lines' }));
  return (
    <label className="total">
      {language.translate('Total')}{' '}
      <output aria-live="off">{lines.ok ? amount.format(totalOf(lines.value), language) : '–'}</output>
    </label>
  );
}

export function OrderLines({ language }: { readonly language: Language }): ReactElement {
  const { translate: say } = language;
  const { fields, append, remove } = useFieldArray<FormValues<Order>, 'lines'>({ name: 'lines' });
  const addButton = useRef<HTMLButtonElement>(null);

  function removeLine(index: number): void {
    remove(index);
    // The button that had the focus goes with its row.
    addButton.current?.focus();
  }

  return (
    <fieldset>
      <legend>{say('Items')}</legend>
      {fields.map(({ id }, index) => (
        <div key={id} className="line" role="group" aria-label={`${say('Item')} ${index + 1}`}>
          <TypedField name={`lines.${index}.product`} />
          <TypedField name={`lines.${index}.quantity`} />
          <TypedField name={`lines.${index}.price`} />
          <button
            type="button"
            className="remove"
            aria-label={say('Remove')}
            disabled={fields.length === 1}
            onClick={() => removeLine(index)}
          />
        </div>
      ))}
      <div className="actions spread">
        <button type="button" ref={addButton} onClick={() => append({ product: null, quantity: 1, price: null })}>
          {say('Add an item')}
        </button>
        <Total language={language} />
      </div>
    </fieldset>
  );
}
