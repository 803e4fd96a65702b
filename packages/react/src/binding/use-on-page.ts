import { useSyncExternalStore } from 'react';

/** For `useSyncExternalStore`, where there is nothing that could change. */
export const subscribeToNothing = (): (() => void) => () => undefined;

/** False on the server and while its HTML is being hydrated. */
export const useOnPage = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
