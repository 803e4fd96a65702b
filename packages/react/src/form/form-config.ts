import type { Type } from '@typedfield/core';
import { type CheckOptions, tagOf } from '@typedfield/core/internal';

export interface FormConfig {
  readonly type: Type;
  readonly options: CheckOptions;
  /** A failed submit moves the focus. */
  readonly focuses: boolean;
}

export const isSameConfig = (first: FormConfig, second: FormConfig): boolean =>
  first.type === second.type &&
  first.focuses === second.focuses &&
  Object.entries(first.options).every(([name, value]) => value === second.options[name as keyof CheckOptions]);

/** Changes with the locale and the wording, but not when equal options are written inline. */
export const languageOf = ({ options }: FormConfig): string =>
  JSON.stringify([tagOf(options.locale), options.timeZone, options.messages]);
