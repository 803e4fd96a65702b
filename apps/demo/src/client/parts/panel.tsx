import { type ReactElement, type ReactNode, useId } from 'react';

interface Props {
  readonly heading: string;
  /** Stands at the other end of the heading's line. */
  readonly extra?: ReactNode;
  readonly children: ReactNode;
}

export function Panel({ heading, extra, children }: Props): ReactElement {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <header>
        <h2 id={id}>{heading}</h2>
        {extra}
      </header>
      {children}
    </section>
  );
}
