import { type Comparable, max, maxLength, min, minLength, type Rule, type Type } from '@typedfield/core';
import { type ForwardedRef, forwardRef, type ReactElement } from 'react';
import type { Control } from '../binding/use-native-form.ts';
import type { BuiltInControl } from '../controls/parts.ts';
import { BoundInput } from './bound-input.tsx';
import type { Props } from './merge-props.ts';

export interface BoundProps<Value> {
  readonly min?: Value | number | undefined;
  readonly max?: Value | number | undefined;
}

/** Rules, not the native attributes, which would cut pasted text without a word. */
export interface LengthProps {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

function withRules(type: Type, { required, rules = [], ...limits }: Props): Type {
  const fromProps = [
    limits.min !== undefined && min(limits.min as Comparable),
    limits.max !== undefined && max(limits.max as Comparable),
    limits.minLength !== undefined && minLength(limits.minLength as number),
    limits.maxLength !== undefined && maxLength(limits.maxLength as number),
  ].filter((rule) => rule !== false);
  const checked = type.check(...([...fromProps, ...(rules as Rule[])] as Rule[]));
  return required || type.definition.default !== undefined ? checked : checked.optional();
}

const ruleNames = ['required', 'rules', 'min', 'max', 'minLength', 'maxLength'];

/** An input that makes its type from the props named in `optionNames`. */
export function createInput<Component>(
  name: string,
  control: BuiltInControl | ((props: Props) => BuiltInControl),
  optionNames: readonly string[],
  makeType: (options: never, all: Props) => Type,
): Component {
  function Input(all: Props, ref: ForwardedRef<Control>): ReactElement {
    const entries = Object.entries(all).filter(([, value]) => value !== undefined);
    const options = Object.fromEntries(entries.filter(([key]) => optionNames.includes(key)));
    const props = Object.fromEntries(entries.filter(([key]) => !optionNames.includes(key) && !ruleNames.includes(key)));
    return (
      <BoundInput
        ownType={() => withRules(makeType(options as never, all), all)}
        typeProps={all}
        controlOf={() => (typeof control === 'function' ? control(all) : control)}
        props={props}
        elementRef={ref}
      />
    );
  }
  // The cast: each input's declared type says which props these are.
  return Object.assign(forwardRef(Input), { displayName: name }) as Component;
}
