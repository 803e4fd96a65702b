import { useEffect, useReducer, useState } from 'react';

export async function getJson<Data>(url: string, signal?: AbortSignal): Promise<Data> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url} answered with ${response.status}.`);
  return response.json();
}

export interface Fetched<Data> {
  /** The last answer. It stays while the next one is on its way. */
  readonly data?: Data;
  /** The address that `data` came from. */
  readonly url?: string | undefined;
  readonly failed?: boolean;
  readonly reload: () => void;
}

/** Fetches JSON, and does so again when the tab comes back into view. With no address it has no data. */
export function useJson<Data>(url: string | undefined): Fetched<Data> {
  const [state, setState] = useState<Omit<Fetched<Data>, 'reload'>>({});
  if (!url && (state.url ?? state.failed)) setState({});
  const [round, reload] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    if (!url) return undefined;
    const request = new AbortController();
    const { signal } = request;
    getJson<Data>(url, signal).then(
      (data) => setState({ data, url }),
      () => signal.aborted || setState((last) => ({ ...last, failed: true })),
    );
    document.addEventListener('visibilitychange', () => document.hidden || reload(), { signal });
    return () => request.abort();
  }, [url, round]);

  return { ...state, reload };
}
