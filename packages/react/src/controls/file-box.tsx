import type { StoredFile } from '@typedfield/core';
import { type ChangeEvent, type MouseEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { uiText } from '../binding/ui-text.ts';
import { useLatest } from '../binding/use-latest.ts';
import type { FileComponentProps } from '../inputs/components.ts';
import { mergeProps } from '../inputs/merge-props.ts';
import { type BuiltInControl, elementProps, styled, useElement } from './parts.ts';

/** Makes the element show the files of the state: after a reset, a value from code, or the reset that ends a React action. */
function showFiles(input: HTMLInputElement, files: readonly File[]): void {
  const shown = [...(input.files ?? [])];
  if (shown.length === files.length && shown.every((file, index) => file === files[index])) return;
  if (files.length === 0) input.value = '';
  else if (typeof DataTransfer === 'function') {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  }
}

function FileBox({ field }: FileComponentProps): ReactElement {
  const { accept, multiple, options } = field;
  const { name, disabled, readOnly, onInvalid } = field.inputProps;
  const { onValueChange } = field.valueProps;
  const [element, ref] = useElement<HTMLInputElement>(field);
  const all = field.value ?? [];
  const files = all.filter((file) => file instanceof File);
  const [hasRemoved, setRemoved] = useState(false);
  const latest = useLatest(files);
  const take = (input: HTMLInputElement): void => onValueChange([...new Set([...all, ...(input.files ?? [])])]);

  function remove(file: File | StoredFile): void {
    onValueChange(all.filter((other) => other !== file));
    setRemoved(true);
    // The button goes with its file.
    element.current?.focus();
  }

  const isMounted = useRef(false);
  useEffect(() => {
    const input = element.current as HTMLInputElement;
    // A file that is there at mount was picked before hydration.
    if (!isMounted.current && input.files?.length) take(input);
    else showFiles(input, files);
    isMounted.current = true;
  });
  useEffect(() => {
    const input = element.current as HTMLInputElement;
    const { form } = input;
    // The event comes before the reset itself.
    const showLater = (): void => void setTimeout(() => showFiles(input, latest.current));
    form?.addEventListener('reset', showLater);
    return () => form?.removeEventListener('reset', showLater);
  }, [element, latest]);

  // Some browsers empty the element when its dialog is cancelled.
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void =>
    target.files?.length && !readOnly ? take(target) : showFiles(target, files);
  const onClick = (event: MouseEvent): void => void (readOnly && event.preventDefault());
  const props = mergeProps({ type: 'file', accept, multiple, onChange, onClick }, styled(elementProps(field)));
  const removeText = uiText('removeFile', 'Remove', options);
  // A file input cannot hold a stored file. In a post, a single one that is not named is kept.
  const entries = all.flatMap((file) => (multiple && 'entry' in file ? file.entry : [])).concat(hasRemoved ? '' : []);
  return (
    <>
      <input {...props} {...{ ref, name, onInvalid }} aria-readonly={undefined} />
      {all.map((file, index) => (
        <div key={index} className="typedfield-file">
          <bdi>{file.name}</bdi>
          <button
            type="button"
            aria-label={`${removeText} ${file.name}`}
            disabled={disabled || readOnly}
            onClick={() => remove(file)}
          >
            {removeText}
          </button>
        </div>
      ))}
      {entries.map((entry, index) => (
        <input key={index} type="hidden" name={name} value={entry} disabled={disabled} />
      ))}
    </>
  );
}

export const fileControl: BuiltInControl = { kind: 'file', component: FileBox };
