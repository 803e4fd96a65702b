import { startTransition, useEffect, useInsertionEffect, useRef, useState } from 'react';

export interface ActionEnd {
  /** Call it during a submit event. It settles when the action that React runs for that event has ended. */
  awaitEnd(): Promise<void>;
  /** Call it once for each reset. True for the one with which React ends an action, whether that succeeded or not. */
  isReactsReset(): boolean;
}

/** React commits all transitions of one event together, so a transition of our own ends with the form's action. */
export function useActionEnd(): ActionEnd {
  const [ending, setEnding] = useState<{ resolve(): void }>();
  const isEnding = useRef(false);
  const waiting = useRef<() => void>(undefined);

  useInsertionEffect(() => {
    if (!ending) return;
    isEnding.current = true;
    queueMicrotask(() => (isEnding.current = false));
  }, [ending]);
  useEffect(() => {
    isEnding.current = false;
    ending?.resolve();
  }, [ending]);
  useEffect(() => () => waiting.current?.(), []);

  return {
    awaitEnd: () =>
      new Promise((resolve) => {
        waiting.current = resolve;
        startTransition(() => setEnding({ resolve }));
      }),
    isReactsReset() {
      const answer = isEnding.current;
      isEnding.current = false;
      return answer;
    },
  };
}
