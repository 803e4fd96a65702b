import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Bare } from './bare.tsx';
import { lineAt } from './lines.ts';
import { Ours } from './ours.tsx';
import { Peer } from './peer.tsx';

const invoices = { ours: Ours, peer: Peer, bare: Bare };

export type Library = keyof typeof invoices;

/** Milliseconds for each kind of work, and what the form held afterwards. */
export interface Round {
  readonly mount: number;
  readonly keystroke: number;
  readonly addRow: number;
  readonly text: string;
  readonly value: number;
  readonly fields: number;
}

const addedRows = 5;

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const { port1, port2 } = new MessageChannel();
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** The time of an act and of the tasks that it starts: effects, asynchronous validation and React's renders. */
async function timed(act: () => void, tasks: number): Promise<number> {
  const start = performance.now();
  act();
  for (let left = tasks; left > 0; left--) await nextTask();
  return performance.now() - start;
}

const press = (input: HTMLInputElement, data: string | null, text = input.value + data): Promise<number> =>
  timed(() => {
    setValue?.call(input, text);
    input.dispatchEvent(
      new InputEvent('input', { bubbles: true, data, inputType: data ? 'insertText' : 'deleteContentBackward' }),
    );
  }, 2);

const rest = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 30));

async function play(library: Library, rows: number, digits: string): Promise<Round> {
  const Invoice = invoices[library];
  const lines = Array.from({ length: rows }, (_, index) => lineAt(index));
  let read: (name: string) => unknown = () => undefined;
  const container = document.body.appendChild(document.createElement('div'));
  // What is not displayed is not laid out, which would cost the same on all sides and hide the rest.
  container.hidden = true;
  const root = createRoot(container);
  await rest();
  const mount = await timed(() => {
    flushSync(() => root.render(<Invoice lines={lines} expose={(given) => (read = given)} />));
  }, 6);

  const input = container.querySelector<HTMLInputElement>(`[name="lines.${rows >> 1}.price"]`);
  if (!input) throw new Error('The form did not render.');
  await press(input, null, '');
  await press(input, '7');
  await rest();
  const keys: number[] = [];
  for (let pass = 0; pass < 5; pass++) {
    for (let left = pass > 0 ? digits.length : 0; left > 0; left--)
      keys.push(await press(input, null, input.value.slice(0, -1)));
    for (const digit of digits) keys.push(await press(input, digit));
  }
  const [text, value] = [input.value, Number(read(input.name))];

  await rest();
  const button = container.querySelector('button');
  let adding = 0;
  for (let left = addedRows; left > 0; left--) adding += await timed(() => button?.click(), 6);
  const fields = container.querySelectorAll('label').length - 4 * addedRows;

  root.unmount();
  container.remove();
  const keystroke = keys.reduce((sum, time) => sum + time) / keys.length;
  return { mount, keystroke, addRow: adding / addedRows, text, value, fields };
}

Object.assign(window, { play });
