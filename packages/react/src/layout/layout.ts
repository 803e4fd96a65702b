import type { Options, Type } from '@typedfield/core';
import type { Control } from 'react-hook-form';
import type { Components } from '../inputs/components.ts';
import type { FieldSettings } from './field-of.ts';

/** What all parts of one `TypedFields` share. */
export interface Layout {
  readonly control: Control;
  readonly options: Options;
  readonly components: Components;
  readonly fieldProps: Readonly<Record<string, FieldSettings | undefined>>;
  /** Within a transform, whose parts have a plain form of their own: what the form around says about each name. */
  readonly messages?: ReadonlyMap<string, string>;
}

export interface PartProps {
  readonly layout: Layout;
  readonly type: Type;
  /** Empty for the whole form. */
  readonly name: string;
  /** The name with `*` for the index of each row. */
  readonly pattern: string;
  readonly label: string;
}
