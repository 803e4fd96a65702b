import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import 'typedfield/styles.css';
import { editAtRandom } from './random-edits.ts';
import { scenes } from './scenes.tsx';

let root: Root | undefined;

Object.assign(window, {
  editAtRandom,
  show(name: keyof typeof scenes, props: never) {
    const Scene = scenes[name];
    root?.unmount();
    root = createRoot(document.querySelector('main')!);
    flushSync(() =>
      root!.render(
        <StrictMode>
          <Scene {...(props as object)} />
        </StrictMode>,
      ),
    );
  },
});
