import { cloneElement, type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type * as t from 'typedfield';
import { Code } from '../parts/code.tsx';
import { literal } from '../parts/literal.ts';
import type { Example } from './examples.tsx';
import { sourceOf } from './source-of.ts';

/** Puts a text into a box as a paste would, and has the field show its issue at once. */
function paste(box: HTMLInputElement, text: string): void {
  box.setRangeText(text, 0, box.value.length, 'end');
  flushSync(() => box.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste' })));
  box.checkValidity();
}

function CopyButton({ text }: { readonly text: string }): ReactElement {
  const [copied, setCopied] = useState<string>();
  return (
    <button onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(text))}>
      {copied === text ? 'Copied' : 'Copy'}
    </button>
  );
}

export function ExampleCard({ input, texts, locale }: Example & { readonly locale: string }): ReactElement {
  const { label, defaultValue } = input.props;
  const [outcome, setOutcome] = useState<{ value: unknown; issue?: t.Issue }>({ value: defaultValue });
  const stage = useRef<HTMLDivElement>(null);
  const source = sourceOf(input, locale);

  function tryText(text: string): void {
    const box = stage.current?.querySelector<HTMLInputElement>('input, textarea');
    if (box) paste(box, text);
  }

  return (
    <article className="card example" aria-label={`${label} example`}>
      <div ref={stage} dir={locale.startsWith('ar') ? 'rtl' : 'ltr'}>
        {cloneElement(input, { onValueChange: (value, { issues }) => setOutcome({ value, issue: issues[0] }) })}
      </div>
      <p className={outcome.issue ? 'outcome failed' : 'outcome'}>
        <span>{outcome.issue ? 'Issue' : 'Value'}</span> <code>{outcome.issue?.code ?? literal(outcome.value)}</code>
      </p>
      {texts.length > 0 && (
        <div className="chips" role="group" aria-label="Texts to try">
          {texts.map((text) => (
            <button key={text} onClick={() => tryText(text)}>
              {text.replace('\r\n', '↵')}
            </button>
          ))}
        </div>
      )}
      <details>
        <summary>Code</summary>
        <Code>{source}</Code>
        <CopyButton text={source} />
      </details>
    </article>
  );
}
