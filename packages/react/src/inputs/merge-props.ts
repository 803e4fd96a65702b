import { type ForwardedRef, useCallback } from 'react';
import type { ControlProps } from '../binding/field-types.ts';

export type Props = Record<string, unknown>;

/** The user's props over ours. Both handlers run, ours first; class names and descriptions are joined. */
export function mergeProps<Ours extends object>(ours: Ours, theirs: object): Ours {
  if (Object.keys(theirs).length === 0) return ours;
  const merged: Props = { ...(ours as Props) };
  for (const [name, value] of Object.entries(theirs as Props)) {
    const own = merged[name];
    if (value === undefined) continue;
    if (typeof own === 'function' && typeof value === 'function') {
      // A key handler of the user's goes first, so that it can keep a key from us with preventDefault().
      const [first, second] = name === 'onKeyDown' ? [value, own] : [own, value];
      merged[name] = (event: unknown) => {
        first(event);
        second(event);
      };
    } else
      merged[name] = own && /^(className|aria-describedby)$/.test(name) ? `${String(value)} ${String(own)}` : value;
  }
  return merged as Ours;
}

function assign<Element>(ref: ForwardedRef<Element>, element: Element | null): void {
  if (typeof ref === 'function') ref(element);
  else if (ref) ref.current = element;
}

export const useMergedRef = <Element>(ours: ControlProps['ref'], theirs: ForwardedRef<Element>): ControlProps['ref'] =>
  useCallback(
    (element) => {
      ours(element);
      // The cast: with a component of the app's, it is whatever that gives its ref.
      assign(theirs, element as Element | null);
    },
    [ours, theirs],
  );
