import { type Components, type FieldComponent, useBounds } from 'typedfield/react';
import * as Ui from '../ui/index.tsx';

export const Slider: FieldComponent<number> = ({ field }) => {
  const { value, onValueChange, disabled, ...thumb } = field.valueProps;
  const bounds = useBounds(field);
  return (
    <Ui.Slider
      {...bounds}
      disabled={disabled}
      value={[value ?? bounds.min ?? 0]}
      onValueChange={([next]) => onValueChange(next)}
      thumbProps={{ ...thumb, children: value }}
    />
  );
};

// With no `date` here, a date is typed into `Input`.
export const components: Components = {
  text: ({ field }) => <Ui.Input {...field.inputProps} />,
  textarea: ({ field }) => <Ui.Textarea {...field.inputProps} />,

  choice({ field }) {
    const { onValueChange, ...trigger } = field.valueProps;
    return (
      <Ui.Select value={field.text} onValueChange={onValueChange}>
        <Ui.SelectTrigger {...trigger} value={undefined}>
          <Ui.SelectValue />
        </Ui.SelectTrigger>
        <Ui.SelectContent>
          {/* Radix allows no item with an empty value, and a space is blank too. */}
          {field.type.definition.optional && <Ui.SelectItem value=" ">–</Ui.SelectItem>}
          {field.choices.map(({ text, label }) => (
            <Ui.SelectItem key={text} value={text}>
              {label}
            </Ui.SelectItem>
          ))}
        </Ui.SelectContent>
      </Ui.Select>
    );
  },

  radio: ({ field }) => (
    <Ui.RadioGroup {...field.valueProps} value={field.text}>
      {field.choices.map(({ text, label }) => (
        <Ui.Label key={text}>
          <Ui.RadioGroupItem value={text} /> {label}
        </Ui.Label>
      ))}
    </Ui.RadioGroup>
  ),

  choices({ field }) {
    const { value, onValueChange, disabled, ...props } = field.valueProps;
    const picked = value ?? [];
    return (
      <div {...props} role="group" className="flex flex-wrap gap-5">
        {field.choices.map(({ value: one, text, label }) => (
          <Ui.Label key={text}>
            <Ui.Checkbox
              disabled={disabled}
              checked={picked.includes(one)}
              onCheckedChange={(isOn) =>
                onValueChange(isOn ? [...picked, one] : picked.filter((other) => other !== one))
              }
            />
            {label}
          </Ui.Label>
        ))}
      </div>
    );
  },

  boolean({ field }) {
    const { value, onValueChange, ...props } = field.valueProps;
    return <Ui.Switch {...props} checked={!!value} onCheckedChange={onValueChange} />;
  },

  file({ field }) {
    const { value, onValueChange, ...props } = field.valueProps;
    return (
      <>
        <Ui.Input
          {...props}
          type="file"
          accept={field.accept}
          multiple={field.multiple}
          value=""
          style={{ color: 'transparent' }}
          onChange={({ target }) => onValueChange([...(value ?? []), ...(target.files ?? [])])}
        />
        {value?.map((file, index) => (
          <Ui.Button
            key={index}
            type="button"
            variant="outline"
            onClick={() => onValueChange(value.toSpliced(index, 1))}
          >
            Remove {file.name}
          </Ui.Button>
        ))}
      </>
    );
  },

  frame: ({ field, children }) => (
    <div>
      <div className={field.kind === 'boolean' ? 'flex flex-row-reverse justify-end gap-2' : 'grid gap-2'}>
        <Ui.Label {...field.labelProps}>{field.label}</Ui.Label>
        {children}
      </div>
      <p {...field.descriptionProps} className="mt-1 text-sm text-zinc-600">
        {field.hint}
      </p>
      <p {...field.errorProps} className="text-sm text-red-700">
        {field.message}
      </p>
    </div>
  ),

  group: ({ label, hint, error, buttons, children, ...parts }) => (
    <fieldset {...parts.groupProps} className="min-w-0 rounded-lg border border-zinc-300 p-4">
      {label && (
        <legend {...parts.labelProps} className="px-1 font-medium">
          {label}
        </legend>
      )}
      <p {...parts.descriptionProps} className="text-sm text-zinc-600">
        {hint}
      </p>
      <div className="flex flex-col gap-3">
        {children}
        {buttons && <div className="flex flex-wrap gap-2">{buttons}</div>}
      </div>
      <p {...parts.errorProps} className="text-sm text-red-700">
        {error}
      </p>
    </fieldset>
  ),

  button: ({ buttonProps }) => <Ui.Button {...buttonProps} variant="outline" />,
};
