import * as Mantine from '@mantine/core';
import { DatePickerInput } from '@mantine/dates';
import type { ReactElement } from 'react';
import {
  type ComponentField,
  type Components,
  type FieldComponent,
  type FieldComponentProps,
  useBounds,
  withOwnFrame,
} from 'typedfield/react';

/** Every Mantine input draws its own label, description and error, and links them to itself. */
const framing = (field: ComponentField) => ({
  label: field.label,
  description: field.hint,
  error: field.message,
  descriptionProps: field.descriptionProps,
  errorProps: field.errorProps,
});

/** Mantine's name for `onValueChange` is `onChange`. */
function controlProps<Value>(field: ComponentField<Value>) {
  const { onValueChange, ...props } = field.valueProps;
  return { ...props, onChange: onValueChange };
}

/** A control that is a button cannot be required, and has its value in its name. */
const buttonProps = ({ labelProps, valueProps }: ComponentField) => ({
  'aria-required': undefined,
  'aria-labelledby': `${labelProps.id} ${valueProps.id}`,
});

const optionsOf = (field: ComponentField) => field.choices.map(({ text, label }) => ({ value: text, label }));

function DateField({ field }: FieldComponentProps<string>): ReactElement {
  const { min, max } = useBounds(field);
  return (
    <DatePickerInput
      {...controlProps(field)}
      {...framing(field)}
      {...buttonProps(field)}
      clearable={field.type.definition.optional}
      clearButtonProps={{ 'aria-label': 'Clear' }}
      minDate={min}
      maxDate={max}
    />
  );
}

export const Slider: FieldComponent<number> = ({ field }) => {
  const { ref, value, disabled, onChange, ...thumbProps } = controlProps(field);
  const bounds = useBounds(field);
  return <Mantine.Slider {...{ ref, disabled, onChange, thumbProps }} {...bounds} value={value ?? bounds.min} my={6} />;
};

export const components: Components = {
  text: withOwnFrame(({ field }) => <Mantine.TextInput {...field.inputProps} {...framing(field)} />),
  textarea: withOwnFrame(({ field }) => <Mantine.Textarea {...field.inputProps} {...framing(field)} />),
  date: withOwnFrame(DateField),

  choice: withOwnFrame(({ field }) => (
    <Mantine.Select
      {...controlProps(field)}
      {...framing(field)}
      value={field.text || null}
      data={optionsOf(field)}
      allowDeselect={!!field.type.definition.optional}
    />
  )),

  radio: withOwnFrame(({ field }) => (
    <Mantine.Radio.Group {...controlProps(field)} {...framing(field)} aria-required={undefined} value={field.text}>
      <Mantine.Group my={6}>
        {optionsOf(field).map((option) => (
          <Mantine.Radio key={option.value} {...option} />
        ))}
      </Mantine.Group>
    </Mantine.Radio.Group>
  )),

  choices: withOwnFrame(({ field }) => (
    <Mantine.Checkbox.Group
      {...controlProps(field)}
      {...framing(field)}
      value={field.valueProps.value?.map(String) ?? []}
    >
      <Mantine.Group my={6}>
        {field.choices.map(({ value, label }) => (
          <Mantine.Checkbox key={`${value}`} value={`${value}`} label={label} />
        ))}
      </Mantine.Group>
    </Mantine.Checkbox.Group>
  )),

  boolean: withOwnFrame(({ field }) => {
    const { value, onValueChange, ...props } = field.valueProps;
    return (
      <Mantine.Switch
        {...props}
        label={<span id={field.labelProps.id}>{field.label}</span>}
        description={field.hint && <span {...field.descriptionProps}>{field.hint}</span>}
        error={field.message && <span {...field.errorProps}>{field.message}</span>}
        checked={!!value}
        onChange={({ target }) => onValueChange(target.checked)}
      />
    );
  }),

  file: withOwnFrame(({ field }) => {
    const { value, onChange, ...props } = controlProps(field);
    return (
      <Mantine.FileInput
        {...props}
        {...framing(field)}
        {...buttonProps(field)}
        accept={field.accept}
        multiple={field.multiple}
        value={value?.filter((file) => file instanceof File)}
        placeholder={value?.map(({ name }) => name).join(', ') || 'Choose a file'}
        onChange={(files) => onChange([files ?? []].flat())}
        clearable
        clearButtonProps={{ 'aria-label': 'Remove' }}
      />
    );
  }),

  frame: ({ field, children }) => (
    <Mantine.Input.Wrapper id={field.valueProps.id} {...framing(field)}>
      {children}
    </Mantine.Input.Wrapper>
  ),

  group: ({ label, hint, error, buttons, children, ...parts }) => (
    <Mantine.Fieldset {...parts.groupProps} legend={label && <span {...parts.labelProps}>{label}</span>} miw={0}>
      <Mantine.Stack gap="sm">
        {hint && <Mantine.Input.Description {...parts.descriptionProps}>{hint}</Mantine.Input.Description>}
        {children}
        {buttons && <Mantine.Group gap="xs">{buttons}</Mantine.Group>}
      </Mantine.Stack>
      <Mantine.Input.Error {...parts.errorProps}>{error}</Mantine.Input.Error>
    </Mantine.Fieldset>
  ),

  button: (props) => <Mantine.Button {...props.buttonProps} variant="default" size="xs" />,
};
