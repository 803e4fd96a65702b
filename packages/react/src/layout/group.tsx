import { translated } from '@typedfield/core/internal';
import { type ReactElement, type ReactNode, useCallback, useId } from 'react';
import { type FieldError, get } from 'react-hook-form';
import { fieldsOnPage } from '../binding/page-controls.ts';
import { errorsOf } from '../form/hook-form.ts';
import { useFormPart } from '../form/use-form-part.ts';
import type { GroupProps } from '../inputs/components.ts';
import { DefaultGroup } from './default-parts.tsx';
import type { PartProps } from './layout.ts';

interface Props extends PartProps {
  readonly kind: GroupProps['kind'];
  readonly id?: string;
  /** Gets the group's element, under its id. */
  readonly elements?: Map<string, HTMLElement | null>;
  /** A row that is one field, or a list itself, leaves the label, the hint and the message to that. */
  readonly isBare?: boolean;
  readonly buttons?: ReactNode;
  readonly children: ReactNode;
}

/** An object, a list or a row, with the message of its own rules. */
export function Group(props: Props): ReactElement {
  const { layout, type, name, label, kind, elements, isBare, buttons, children } = props;
  const { control, options, components } = layout;
  const ownId = useId();
  const id = props.id ?? ownId;
  const ownError = useFormPart(control, isBare ? [] : [name], () => {
    const found: FieldError | undefined = isBare ? undefined : get(errorsOf(control), name);
    // A member may be named "message".
    return [found?.root?.message, found?.message].find((message) => typeof message === 'string');
  });
  const error = isBare ? undefined : (layout.messages?.get(name) ?? ownError);
  const ref = useCallback(
    (element: HTMLElement | null) => {
      elements?.set(id, element);
      if (element) fieldsOnPage.set(element, { name: isBare ? '' : name, id });
    },
    [name, id, isBare, elements],
  );
  const hint = isBare ? undefined : translated(type.definition.hint, options);
  const descriptions = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  const Component = components.group ?? DefaultGroup;
  return (
    <Component
      kind={kind}
      label={isBare ? undefined : label}
      hint={hint}
      error={error}
      groupProps={{ ref, id, tabIndex: -1, 'aria-describedby': descriptions || undefined }}
      labelProps={{ id: `${id}-label` }}
      descriptionProps={{ id: `${id}-hint` }}
      errorProps={{ id: `${id}-error`, 'aria-live': 'polite' }}
      buttons={buttons}
    >
      {children}
    </Component>
  );
}
