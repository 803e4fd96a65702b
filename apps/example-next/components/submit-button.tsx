'use client';

import type { ReactElement, ReactNode } from 'react';
import { useFormStatus } from 'react-dom';

/** It knows nothing of typedfield, and serves any form with an action. */
export function SubmitButton({ children }: { children: ReactNode }): ReactElement {
  const { pending } = useFormStatus();
  return <button disabled={pending}>{pending ? 'Sending…' : children}</button>;
}
