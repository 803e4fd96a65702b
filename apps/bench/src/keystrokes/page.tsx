import { zodResolver } from '@hookform/resolvers/zod';
import { createElement, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Controller, useForm } from 'react-hook-form';
import { NumericFormat } from 'react-number-format';
import * as t from 'typedfield';
import { DecimalInput, TypedForm, useTypedForm } from 'typedfield/react';
import * as z from 'zod';

export interface Typing {
  readonly milliseconds: number;
  readonly fieldsRendered: number;
  readonly text: string;
  readonly value: number;
}

const rendered = new Set<string>();
let readValue: (name: string) => unknown;
const expose = (getValues: typeof readValue): void => void (readValue = getValues);

const each = <Value,>(names: string[], value: Value): Record<string, Value> =>
  Object.fromEntries(names.map((name) => [name, value]));

function ours(names: string[]): () => ReactElement {
  const type = t.object(each(names, t.decimal({ scale: 2 }).check(t.min(0))));
  const defaultValues = each(names, '1.00');
  return function Form() {
    const form = useTypedForm(type, { locale: 'en-US', mode: 'onChange', defaultValues });
    expose(form.getValues);
    return (
      <TypedForm form={form}>
        {names.map((name) => (
          <DecimalInput key={name} name={name} />
        ))}
      </TypedForm>
    );
  };
}

function peer(names: string[]): () => ReactElement {
  const resolver = zodResolver(z.object(each(names, z.number().min(0))));
  const defaultValues = each(names, 1);
  return function Form() {
    const { control, getValues } = useForm({ resolver, mode: 'onChange', defaultValues });
    expose(getValues);
    return (
      <form>
        {names.map((name) => (
          <Controller
            key={name}
            control={control}
            name={name}
            render={({ field, fieldState }) => (
              <NumericFormat
                // Ours always has an id, as any labelled input does, and ids make a form's look-ups slower.
                id={`id-${name}`}
                name={name}
                getInputRef={field.ref}
                value={field.value}
                onValueChange={({ floatValue }) => field.onChange(floatValue ?? null)}
                onBlur={field.onBlur}
                aria-invalid={!!fieldState.error}
                thousandSeparator
                decimalScale={2}
              />
            )}
          />
        ))}
      </form>
    );
  };
}

/** React writes an input's name at each render of it, which tells which fields rendered without touching their code. */
function watchRenders(form: Element): MutationObserver {
  const observer = new MutationObserver((records) =>
    records.forEach(({ target }) => rendered.add((target as HTMLInputElement).name)),
  );
  observer.observe(form, { subtree: true, attributes: true });
  return observer;
}

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const { port1, port2 } = new MessageChannel();
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** One key, and the tasks that it starts: the asynchronous validation and React's renders. */
async function press(input: HTMLInputElement, text: string, data: string | null): Promise<void> {
  setValue?.call(input, text);
  input.dispatchEvent(
    new InputEvent('input', { bubbles: true, data, inputType: data ? 'insertText' : 'deleteContentBackward' }),
  );
  await nextTask();
  await nextTask();
}

async function typeInto(library: 'ours' | 'peer', count: number, digits: string): Promise<Typing> {
  const names = Array.from({ length: count }, (_, index) => `amount${index}`);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  flushSync(() => root.render(createElement({ ours, peer }[library](names))));
  const input = container.querySelector<HTMLInputElement>(`[name=amount${count >> 1}]`);
  if (!input) throw new Error('The form did not render.');
  input.focus();
  await press(input, '', null);
  await press(input, '7', '7');
  await new Promise((resolve) => setTimeout(resolve, 100));

  rendered.clear();
  const observer = watchRenders(container);
  const passes = 5;
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    if (pass > 0) for (let left = digits.length; left > 0; left--) await press(input, input.value.slice(0, -1), null);
    for (const digit of digits) await press(input, input.value + digit, digit);
  }
  const milliseconds = (performance.now() - start) / ((2 * passes - 1) * digits.length);
  const typing = {
    milliseconds,
    fieldsRendered: rendered.size,
    text: input.value,
    value: Number(readValue(input.name)),
  };
  observer.disconnect();
  root.unmount();
  container.remove();
  return typing;
}

Object.assign(window, { typeInto });
