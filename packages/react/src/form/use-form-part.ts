import { useEffect, useReducer } from 'react';
import type { Control } from 'react-hook-form';
import { useLatest } from '../binding/use-latest.ts';
import { linkOf } from './form-link.ts';

/** What `read` gives. It is asked again when the form changes at, within or around one of the names. */
export function useFormPart<Part>(control: Control | undefined, names: readonly string[], read: () => Part): Part {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const part = read();
  const latest = useLatest({ part, read });
  const key = JSON.stringify(names);
  useEffect(() => {
    if (!control) return undefined;
    const update = (): void => void (latest.current.read() !== latest.current.part && render());
    const stops = (JSON.parse(key) as string[]).map((name) => linkOf(control).watch(name, update));
    update();
    return () => stops.forEach((stop) => stop());
  }, [control, key, latest]);
  return part;
}
