import { useState } from 'react';
import * as t from 'typedfield';

/** State that lives in the address. A missing or bad parameter gives the fallback. */
export function useParameter<Value>(
  name: string,
  type: t.Type<Value>,
  fallback: NoInfer<Value>,
): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => t.createReader(location.search).readOr(name, type, fallback));

  function change(next: Value): void {
    const url = new URL(location.href);
    if (next === null) url.searchParams.delete(name);
    else url.searchParams.set(name, type.format(next));
    history.replaceState(null, '', url);
    setValue(next);
  }
  return [value, change];
}
