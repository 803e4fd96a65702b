'use client';

export { TypedProvider, type TypedProviderProps } from './inputs/typed-provider.tsx';
export { withOwnFrame } from './inputs/with-own-frame.ts';
export type {
  ComponentField,
  Components,
  FieldComponent,
  FieldComponentProps,
  FileComponentProps,
  FrameProps,
  GroupProps,
  RowButtonProps,
} from './inputs/components.ts';
export { useTypedField } from './binding/use-typed-field.ts';
export type {
  FieldChoice,
  FieldOptions,
  TypedFieldState,
  UseTypedFieldOptions,
  ValueDetails,
  ValueProps,
} from './binding/field-types.ts';
export type { FieldStatus } from './binding/content.ts';

export { useTypedController, type UseTypedControllerOptions } from './form/use-typed-controller.ts';
export { useTypedForm, type UseTypedFormOptions, type UseTypedFormReturn } from './form/use-typed-form.ts';
export { useActionForm, type UseActionFormOptions } from './form/use-action-form.ts';
export { emptyValues, type FormValues } from './form/form-values.ts';
export { guardResolver, typedResolver } from './form/resolvers.ts';
export type { LastResult } from './form/last-result.ts';
export type { OnSubmit } from './form/submit.ts';
export { TypedForm, type TypedFormProps } from './form/typed-form.tsx';
export { ValidationSummary, type ValidationSummaryProps } from './form/validation-summary.tsx';

export { useDraft, type Draft, type DraftOptions } from './draft/use-draft.ts';
export type { DraftStorage } from './draft/draft-keeper.ts';
export { useUnsavedWarning } from './draft/use-unsaved-warning.ts';

export { CharactersLeft, type CharactersLeftProps } from './inputs/characters-left.tsx';
export { TypedField, type TypedFieldProps } from './inputs/typed-field.tsx';
export { fieldOf } from './layout/field-of.ts';
export { TypedFields, type TypedFieldsProps } from './layout/typed-fields.tsx';
export { type Bounds, useBounds } from './inputs/use-bounds.ts';
export type { InputProps } from './inputs/input-props.ts';
export { DecimalInput, IntegerInput, MoneyInput, NumberInput, PercentInput } from './inputs/number-inputs.ts';
export { DateInput, DateTimeInput, DurationInput, TimeInput } from './inputs/date-inputs.ts';
export {
  EmailInput,
  FilteredInput,
  ListInput,
  MaskedInput,
  TextArea,
  TextInput,
  UrlInput,
} from './inputs/text-inputs.ts';
export { CardNumberInput, IbanInput, PasswordInput, YearMonthInput } from './inputs/account-inputs.ts';
export { Checkbox, FileInput, RadioGroup, Select } from './inputs/choice-inputs.ts';
