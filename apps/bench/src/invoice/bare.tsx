import { memo, type ReactElement, useId, useState } from 'react';
import { columns, type Invoice, labels, lineAt } from './lines.ts';

function UnmemoizedField({ name, label, start }: { name: string; label: string; start: string }): ReactElement {
  const [text, setText] = useState(start);
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} name={name} value={text} onChange={({ target }) => setText(target.value)} />
      <div id={`${id}-error`} aria-live="polite" />
    </div>
  );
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
            <Field key={column} name={`lines.${index}.${column}`} label={labels[column]} start={`${line[column]}`} />
          ))}
        </div>
      ))}
      <button type="button" onClick={() => setLines([...lines, lineAt(lines.length)])} />
    </form>
  );
};
