import type { ReactElement } from 'react';

const tokens = /("(?:[^"\\]|\\.)*"|\b(?:null|true|false|\d[\d.]*n?)\b)/;

/** Code with its strings and constants in colour. It can take the focus, so that the keyboard can scroll it. */
export function Code({ children }: { readonly children: string }): ReactElement {
  return (
    <pre className="code" dir="ltr" lang="en" tabIndex={0}>
      {children.split(tokens).map((part, index) => {
        if (index % 2 === 0) return part;
        return (
          <span key={index} className={part.startsWith('"') ? 'string' : 'constant'}>
            {part}
          </span>
        );
      })}
    </pre>
  );
}
