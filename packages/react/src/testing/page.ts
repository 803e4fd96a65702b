import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

export const user = userEvent.setup();

export const box = (label = 'Field') => screen.getByLabelText<HTMLInputElement>(label);

export const click = (name: string) => user.click(screen.getByRole('button', { name }));

/** The message that describes a control, as a screen reader would find it. */
export function messageOf(control: Element) {
  const ids = (control.closest('fieldset') ?? control).getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.filter((id) => id.endsWith('-error')).map((id) => document.getElementById(id)?.textContent)[0] ?? '';
}
