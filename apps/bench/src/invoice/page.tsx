import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { Bare } from './bare.tsx';
import { lineAt } from './lines.ts';
import { Ours } from './ours.tsx';
import { Peer } from './peer.tsx';

const invoices = { ours: Ours, peer: Peer, bare: Bare };

export type Library = keyof typeof invoices;

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const { port1, port2 } = new MessageChannel();
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** Does something, and waits for the tasks that it starts: effects, asynchronous validation and React's renders. */
async function settled(act: () => void, tasks: number): Promise<void> {
  act();
  for (let left = tasks; left > 0; left--) await nextTask();
}

const press = (input: HTMLInputElement, data: string | null, text = input.value + data): Promise<void> =>
  settled(() => {
    setValue?.call(input, text);
    input.dispatchEvent(
      new InputEvent('input', { bubbles: true, data, inputType: data ? 'insertText' : 'deleteContentBackward' }),
    );
  }, 2);

const container = document.body.appendChild(document.createElement('div'));
// What is not displayed is not laid out, which would cost the same on all sides and hide the rest.
container.hidden = true;
let root: Root | undefined;
let read: (name: string) => unknown;

function priceBox(): HTMLInputElement {
  const prices = container.querySelectorAll<HTMLInputElement>('[name$=price]');
  const input = prices[prices.length >> 1];
  if (!input) throw new Error('The form did not render.');
  return input;
}

/** Each step gives the number of times that it did its work. */
const steps = {
  async mount(library: Library, rows: number): Promise<number> {
    const Invoice = invoices[library];
    const lines = Array.from({ length: rows }, (_, index) => lineAt(index));
    root = createRoot(container);
    await settled(() => flushSync(() => root?.render(<Invoice lines={lines} expose={(given) => (read = given)} />)), 6);
    return 1;
  },
  async startPrice(): Promise<void> {
    await press(priceBox(), null, '');
    await press(priceBox(), '7');
  },
  async type(digits: string): Promise<number> {
    const input = priceBox();
    const passes = 13;
    for (let pass = 0; pass < passes; pass++) {
      if (pass > 0) for (let left = digits.length; left > 0; left--) await press(input, null, input.value.slice(0, -1));
      for (const digit of digits) await press(input, digit);
    }
    return (2 * passes - 1) * digits.length;
  },
  price: (): [text: string, value: number] => [priceBox().value.replace('$', ''), Number(read(priceBox().name))],
  async addRows(count: number): Promise<number> {
    for (let left = count; left > 0; left--) await settled(() => container.querySelector('button')?.click(), 6);
    return count;
  },
  /** Gives the number of fields that there were. */
  unmount(): number {
    const fields = container.querySelectorAll('label').length;
    root?.unmount();
    return fields;
  },
};

Object.assign(window, steps);
