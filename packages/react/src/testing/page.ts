import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, vi } from 'vitest';

export const user = userEvent.setup();

export const box = (label = 'Field') => screen.getByLabelText<HTMLInputElement>(label);

export const click = (name: string) => user.click(screen.getByRole('button', { name }));

/** The message that describes a control, as a screen reader would find it. */
export function messageOf(control: Element) {
  const ids = (control.closest('fieldset') ?? control).getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.filter((id) => id.endsWith('-error')).map((id) => document.getElementById(id)?.textContent)[0] ?? '';
}

/** React also reports an error of a render on the console and on the window. */
export function expectMisuse(render: () => unknown, message: string) {
  const silence = (event: Event) => event.preventDefault();
  window.addEventListener('error', silence);
  expect(render).toThrow(message);
  window.removeEventListener('error', silence);
  vi.mocked(console.error).mockClear();
}
