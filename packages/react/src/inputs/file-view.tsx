import type { FileOptions, StoredFile } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { type ChangeEvent, type MouseEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { uiText } from '../binding/ui-text.ts';
import { useLatest } from '../binding/use-latest.ts';
import type { BuiltInControl, ViewProps } from './bound-input.tsx';
import { inFrame } from './frame.tsx';
import { mergeProps } from './merge-props.ts';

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

function FileBox(view: ViewProps): ReactElement {
  const { field, type, options, controlProps, element } = view.binding;
  const { item } = partsOf(type);
  const { accept } = (item ?? type).definition.options as FileOptions;
  const all = [field.value ?? []].flat().filter((file) => 'name' in Object(file)) as (File | StoredFile)[];
  const files = all.filter((file) => file instanceof File);
  const [hasRemoved, setRemoved] = useState(false);
  const latest = useLatest(files);
  const take = ({ files: picked }: HTMLInputElement): void =>
    field.setValue(item ? [...new Set([...all, ...(picked ?? [])])] : (picked?.[0] ?? null));

  function remove(file: File | StoredFile): void {
    field.setValue(item ? all.filter((other) => other !== file) : null);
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
    target.files?.length && !view.native.readOnly ? take(target) : showFiles(target, files);
  const props = {
    type: 'file',
    className: 'typedfield-input',
    accept: accept?.join(),
    multiple: !!item,
    ...controlProps,
    ...view.own,
    onChange,
    onClick: (event: MouseEvent) => view.native.readOnly && event.preventDefault(),
  };
  const removeText = uiText('removeFile', 'Remove', options);
  const { name, disabled } = controlProps;
  // A file input cannot hold a stored file. In a post, a single one that is not named is kept.
  const entries = all.flatMap((file) => (item && 'entry' in file ? file.entry : [])).concat(hasRemoved ? '' : []);
  return inFrame(
    view,
    <>
      <input {...mergeProps(props, view.native)} />
      {all.map((file, index) => (
        <div key={index} className="typedfield-file">
          <bdi>{file.name}</bdi>
          <button
            type="button"
            aria-label={`${removeText} ${file.name}`}
            disabled={disabled || !!view.native.readOnly}
            onClick={() => remove(file)}
          >
            {removeText}
          </button>
        </div>
      ))}
      {entries.map((entry, index) => (
        <input key={index} type="hidden" name={name} value={entry} disabled={disabled} />
      ))}
    </>,
  );
}

export const fileControl: BuiltInControl = { kind: 'file', view: FileBox };
