import * as Mui from '@mui/material';
import { DatePicker, type FieldRef } from '@mui/x-date-pickers';
import dayjs, { type Dayjs } from 'dayjs';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import {
  type ComponentField,
  type Components,
  type FieldComponent,
  type FieldComponentProps,
  useBounds,
  withOwnFrame,
} from 'typedfield/react';

/** The label and the helper text, as `TextField` takes them. */
const framing = (field: ComponentField) => ({
  label: field.label,
  error: !!field.error,
  helperText: (
    <>
      <span {...field.descriptionProps}>{field.hint}</span> <span {...field.errorProps}>{field.message}</span>
    </>
  ),
});

const Text: FieldComponent = withOwnFrame(({ field }) => {
  const { ref, id, value, disabled, ...htmlInput } = field.inputProps;
  const lines = field.kind === 'textarea' && { multiline: true, minRows: 2 };
  return (
    <Mui.TextField
      {...framing(field)}
      {...{ id, value, disabled }}
      {...lines}
      inputRef={ref}
      slotProps={{ htmlInput }}
    />
  );
});

const Select: FieldComponent = withOwnFrame(({ field }) => {
  const { ref, id, disabled, onValueChange, onBlur, 'aria-describedby': description } = field.valueProps;
  return (
    <Mui.TextField
      select
      {...framing(field)}
      {...{ id, disabled, onBlur }}
      inputRef={ref}
      value={field.text}
      onChange={({ target }) => onValueChange(target.value)}
      slotProps={{ select: { 'aria-describedby': description } }}
    >
      {field.type.definition.optional && <Mui.MenuItem value="">–</Mui.MenuItem>}
      {field.choices.map(({ text, label }) => (
        <Mui.MenuItem key={text} value={text}>
          {label}
        </Mui.MenuItem>
      ))}
    </Mui.TextField>
  );
});

// Through `Date`, since dayjs would take the year 0020, which is on the way to 2031, for 1920.
const dayOf = (date: string | null | undefined): Dayjs | undefined =>
  date ? dayjs(new Date(`${date}T00:00`)) : undefined;

function DateField({ field }: FieldComponentProps<string>): ReactElement {
  const { ref, id, value, disabled, onValueChange, onBlur } = field.valueProps;
  const { min, max } = useBounds(field);
  const day = useMemo(() => dayOf(value) ?? null, [value]);

  // The picker says nothing of a date that is half typed, which an optional field would then send as blank.
  const inputRef = useRef<HTMLInputElement>(null);
  const fieldRef = useRef<FieldRef<Dayjs | null>>(null);
  const typedText = (): string => (/\d/.test(inputRef.current?.value ?? '') && inputRef.current?.value) || '';
  const onKeyUp = (): void => void (value ?? onValueChange(typedText()));
  useEffect(() => {
    if (field.text === '' && !fieldRef.current?.isFieldFocused()) fieldRef.current?.clearValue();
  }, [field.text]);

  return (
    <DatePicker
      {...{ ref, inputRef, disabled }}
      value={day}
      onChange={(next) => onValueChange(next?.format('YYYY-MM-DD'))}
      minDate={dayOf(min)}
      maxDate={dayOf(max)}
      slotProps={{ field: { fieldRef }, textField: { ...framing(field), id, onBlur, onKeyUp } }}
    />
  );
}

export const Slider: FieldComponent<number> = ({ field }) => {
  const { ref, value, disabled, onValueChange, ...input } = field.valueProps;
  const bounds = useBounds(field);
  return (
    <Mui.Slider
      {...{ ref, disabled, ...bounds }}
      value={value ?? bounds.min}
      onChange={(_, next) => onValueChange(next)}
      valueLabelDisplay="auto"
      slotProps={{ input }}
    />
  );
};

export const components: Components = {
  text: Text,
  textarea: Text,
  choice: Select,
  date: withOwnFrame(DateField),

  radio({ field }) {
    const { onValueChange, disabled, ...props } = field.valueProps;
    return (
      <Mui.RadioGroup {...props} row value={field.text} onChange={(_, text) => onValueChange(text)}>
        {field.choices.map(({ text, label }) => (
          <Mui.FormControlLabel key={text} value={text} {...{ label, disabled }} control={<Mui.Radio />} />
        ))}
      </Mui.RadioGroup>
    );
  },

  choices({ field }) {
    const { value, onValueChange, disabled, ...props } = field.valueProps;
    const picked = value ?? [];
    return (
      <Mui.FormGroup {...props} role="group" row>
        {field.choices.map(({ value: one, text, label }) => (
          <Mui.FormControlLabel
            key={text}
            {...{ label, disabled }}
            checked={picked.includes(one)}
            onChange={(_, isOn) => onValueChange(isOn ? [...picked, one] : picked.filter((other) => other !== one))}
            control={<Mui.Checkbox />}
          />
        ))}
      </Mui.FormGroup>
    );
  },

  boolean({ field }) {
    const { value, onValueChange, disabled, ...input } = field.valueProps;
    return (
      <Mui.Switch
        checked={!!value}
        disabled={disabled}
        onChange={(_, isOn) => onValueChange(isOn)}
        slotProps={{ input: { ...input, role: 'switch' } }}
      />
    );
  },

  file({ field }) {
    const { value, onValueChange, ...props } = field.valueProps;
    return (
      <Mui.Stack direction="row" useFlexGap sx={{ gap: 1, mt: 1, flexWrap: 'wrap', alignItems: 'center' }}>
        <Mui.Button component="label" role={undefined} tabIndex={-1} variant="outlined" disabled={props.disabled}>
          Choose a file
          <input
            {...props}
            type="file"
            accept={field.accept}
            multiple={field.multiple}
            value=""
            onChange={({ target }) => onValueChange([...(value ?? []), ...(target.files ?? [])])}
            style={{ position: 'absolute', inset: 0, width: '100%', opacity: 0 }}
          />
        </Mui.Button>
        {value?.map((file, index) => (
          <Mui.Chip key={index} label={file.name} onDelete={() => onValueChange(value.toSpliced(index, 1))} />
        ))}
      </Mui.Stack>
    );
  },

  frame({ field, children }) {
    const { label, error, helperText } = framing(field);
    const isBeside = field.kind === 'boolean';
    return (
      <Mui.FormControl error={error} disabled={field.valueProps.disabled}>
        <Mui.Stack
          direction={isBeside ? 'row-reverse' : 'column'}
          sx={isBeside ? { alignSelf: 'start', alignItems: 'center' } : {}}
        >
          <Mui.FormLabel {...field.labelProps}>{label}</Mui.FormLabel>
          {children}
        </Mui.Stack>
        <Mui.FormHelperText sx={{ mx: 0 }}>{helperText}</Mui.FormHelperText>
      </Mui.FormControl>
    );
  },

  group: ({ label, hint, error, buttons, children, ...parts }) => (
    <Mui.Paper {...parts.groupProps} component="fieldset" variant="outlined" sx={{ m: 0, p: 2, minWidth: 0 }}>
      {label && (
        <Mui.Typography {...parts.labelProps} component="legend" sx={{ px: 0.5 }}>
          {label}
        </Mui.Typography>
      )}
      <Mui.Stack spacing={2}>
        {hint && <Mui.FormHelperText {...parts.descriptionProps}>{hint}</Mui.FormHelperText>}
        {children}
        {buttons && <div>{buttons}</div>}
      </Mui.Stack>
      <Mui.FormHelperText {...parts.errorProps} error>
        {error}
      </Mui.FormHelperText>
    </Mui.Paper>
  ),

  button: ({ buttonProps }) => <Mui.Button {...buttonProps} size="small" />,
};
