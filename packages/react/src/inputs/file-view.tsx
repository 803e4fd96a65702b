import type { FileOptions } from '@typedfield/core';
import { type ChangeEvent, type ReactElement, useEffect, useRef } from 'react';
import { partsOf } from '../form/field-names.ts';
import type { ViewProps } from './bound-input.tsx';
import { Frame } from './frame.tsx';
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

export function FileBox(view: ViewProps): ReactElement {
  const { field, type, controlProps, element } = view.binding;
  const { item } = partsOf(type);
  const { accept } = (item ?? type).definition.options as FileOptions;
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    const input = element.current as HTMLInputElement;
    const show = (): void =>
      showFiles(
        input,
        [field.value ?? []].flat().filter((file) => file instanceof File),
      );
    const showLater = (): void => void (timer.current = setTimeout(show));
    const { form } = input;
    show();
    form?.addEventListener('reset', showLater);
    return () => {
      clearTimeout(timer.current);
      form?.removeEventListener('reset', showLater);
    };
  });

  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void =>
    field.setValue(item ? [...(target.files ?? [])] : (target.files?.[0] ?? null));
  const props = {
    type: 'file',
    className: 'typedfield-input',
    accept: accept?.join(),
    multiple: !!item,
    ...controlProps,
    ...view.own,
    onChange,
  };
  return (
    <Frame {...view}>
      <input {...mergeProps(props, view.native)} />
    </Frame>
  );
}
