import { memo, type ReactElement, useId, useState } from 'react';
import { attributesOf, framed } from './frame.tsx';
import { columns, type Invoice, type Line, lineAt } from './lines.ts';

function UnmemoizedField({ name, column, start }: { name: string; column: keyof Line; start: string }): ReactElement {
  const [text, setText] = useState(start);
  const id = useId();
  const input = (
    <input {...attributesOf(column, id)} name={name} value={text} onChange={({ target }) => setText(target.value)} />
  );
  return framed(column, id, input);
}

const Field = memo(UnmemoizedField);

/** Controlled inputs that neither read, format nor check their text. No form library can be faster. */
export const Bare: Invoice = ({ lines: first, expose }) => {
  const [lines, setLines] = useState(first);
  expose((name) => document.querySelector<HTMLInputElement>(`[name="${name}"]`)?.value);
  return (
    <form>
      {lines.map((line, index) => (
        <div key={index}>
          {columns.map((column) => (
            <Field key={column} name={`lines.${index}.${column}`} column={column} start={`${line[column]}`} />
          ))}
        </div>
      ))}
      <button type="button" onClick={() => setLines([...lines, lineAt(lines.length)])} />
    </form>
  );
};
