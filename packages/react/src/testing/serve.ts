import { act, render } from '@testing-library/react';
import { Fragment, type ReactElement, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { vi } from 'vitest';

/** Puts a server's HTML on the page, whose scripts arrive at `hydrate`. */
export function serve(element: ReactElement): { container: HTMLElement; hydrate(isStrict?: boolean): Promise<void> } {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  // react-hook-form takes a DOM for a browser, and React 18 warns of its layout effects on a server.
  const { mock } = vi.mocked(console.error);
  mock.calls = mock.calls.filter(([text]) => !/useLayoutEffect does nothing/.test(text));
  return {
    container,
    hydrate: (isStrict = true) =>
      act(async () => void render(element, { container, hydrate: true, wrapper: isStrict ? StrictMode : Fragment })),
  };
}
