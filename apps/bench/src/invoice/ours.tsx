import { useFieldArray } from 'react-hook-form';
import * as t from 'typedfield';
import { TypedField, TypedForm, useTypedForm } from 'typedfield/react';
import { columns, type Invoice, labels, type Line, lineAt } from './lines.ts';

const invoice = t.object({
  lines: t.array(
    t.object({
      item: t.text().check(t.maxLength(80)),
      quantity: t.int32().check(t.min(1)),
      price: t.money({ currency: 'USD' }).check(t.min(0)),
      due: t.date(),
    }),
  ),
});

const held = (line: Line): Omit<Line, 'price'> & { price: string } => ({ ...line, price: line.price.toFixed(2) });

export const Ours: Invoice = ({ lines, expose }) => {
  const form = useTypedForm(invoice, {
    locale: 'en-US',
    mode: 'onChange',
    defaultValues: { lines: lines.map(held) },
  });
  const { fields, append } = useFieldArray({ control: form.control, name: 'lines' });
  expose(form.getValues as (name: string) => unknown);
  return (
    <TypedForm form={form}>
      {fields.map(({ id }, index) => (
        <div key={id}>
          {columns.map((column) => (
            <TypedField key={column} name={`lines.${index}.${column}`} label={labels[column]} />
          ))}
        </div>
      ))}
      <button type="button" onClick={() => append(held(lineAt(fields.length)))} />
    </TypedForm>
  );
};
