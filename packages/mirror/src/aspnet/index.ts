export { fromAspNetField, fromAspNetForm, type AspNetImport } from './from-aspnet.ts';
export { toAspNetFormData } from './to-aspnet-form-data.ts';
export type { AspNetInput } from './control.ts';
export type { Skipped } from '../json-schema/format/skipped.ts';
