import type { ReactElement } from 'react';

export interface Line {
  readonly item: string;
  readonly quantity: number;
  readonly price: number;
  /** In ISO form. */
  readonly due: string;
}

export const labels = { item: 'Item', quantity: 'Quantity', price: 'Price', due: 'Due' } as const;

export const columns = ['item', 'quantity', 'price', 'due'] as const;

export const lineAt = (index: number): Line => ({
  item: `Item ${index}`,
  quantity: 1 + (index % 9),
  price: 10.25 + index,
  due: `2030-01-${10 + (index % 19)}`,
});

export const usDate = (iso: string): string => `${iso.slice(5, 7)}/${iso.slice(8)}/${iso.slice(0, 4)}`;

export interface InvoiceProps {
  readonly lines: readonly Line[];
  /** Hands over a function that reads the value at a name, so that the run can check it. */
  readonly expose: (read: (name: string) => unknown) => void;
}

/** A form with a labelled field for each column of each line, and a button that adds a line. */
export type Invoice = (props: InvoiceProps) => ReactElement;
