import { zodResolver } from '@hookform/resolvers/zod';
import { memo, type ReactElement, useId } from 'react';
import { type Control, type FieldValues, useController, useFieldArray, useForm } from 'react-hook-form';
import { NumericFormat, PatternFormat } from 'react-number-format';
import * as z from 'zod';
import { attributesOf, framed } from './frame.tsx';
import { columns, type Invoice, type Line, lineAt, usDate } from './lines.ts';

const resolver = zodResolver(
  z.object({
    lines: z.array(
      z.object({
        item: z.string().trim().min(1).max(80),
        quantity: z.number().int().min(1),
        price: z.number().min(0),
        due: z.string().regex(/^(0\d|1[0-2])\/[0-3]\d\/\d{4}$/),
      }),
    ),
  }),
);

const held = (line: Line): Line => ({ ...line, due: usDate(line.due) });

interface FieldProps {
  readonly control: Control;
  readonly name: string;
  readonly column: keyof Line;
}

function UnmemoizedField({ control, name, column }: FieldProps): ReactElement {
  const { field, fieldState } = useController({ control, name });
  const { ref, value, onChange, onBlur } = field;
  const id = useId();
  const error = fieldState.error?.message;
  const shared = { ...attributesOf(column, id, error), name, value, onBlur };
  const input =
    column === 'item' ? (
      <input {...shared} ref={ref} onChange={onChange} />
    ) : column === 'due' ? (
      <PatternFormat
        {...shared}
        getInputRef={ref}
        format="##/##/####"
        onValueChange={({ formattedValue }) => onChange(formattedValue)}
      />
    ) : (
      <NumericFormat
        {...shared}
        getInputRef={ref}
        thousandSeparator
        decimalScale={column === 'price' ? 2 : 0}
        prefix={column === 'price' ? '$' : undefined}
        onValueChange={({ floatValue }) => onChange(floatValue ?? null)}
      />
    );
  return framed(column, id, input, error);
}

// As `TypedField` is, so that adding a line renders only that line's fields.
const Field = memo(UnmemoizedField);

export const Peer: Invoice = ({ lines, expose }) => {
  const { control, getValues } = useForm<FieldValues>({
    // The cast: the fields are addressed by plain strings.
    resolver: resolver as never,
    mode: 'onChange',
    defaultValues: { lines: lines.map(held) },
  });
  const { fields, append } = useFieldArray({ control, name: 'lines' });
  expose(getValues);
  return (
    <form>
      {fields.map(({ id }, index) => (
        <div key={id}>
          {columns.map((column) => (
            <Field key={column} control={control} name={`lines.${index}.${column}`} column={column} />
          ))}
        </div>
      ))}
      <button type="button" onClick={() => append(held(lineAt(fields.length)))} />
    </form>
  );
};
