'use client';

import { useRouter } from 'next/navigation';
import { type ReactElement, useMemo } from 'react';
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { type LastResult, TypedField, TypedForm, useActionForm, ValidationSummary } from 'typedfield/react';
import { readProblem } from 'typedfield/server';

const endpoint = '/api/volunteers';

export function VolunteerForm({ schema, lastResult }: { schema: object; lastResult: LastResult | null }): ReactElement {
  const type = useMemo(() => fromJSONSchema(schema).type as t.ObjectType, [schema]);
  const form = useActionForm(type, { lastResult });
  const router = useRouter();

  async function send(value: Record<string, unknown>): Promise<readonly t.Issue[]> {
    const body = JSON.stringify(t.toJSON(type, value));
    const response = await fetch(endpoint, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    if (!response.ok) return readProblem(type, await response.json());
    router.push((await response.json()).next);
    return [];
  }

  return (
    // With scripts, `onSubmit` takes the place of `action`.
    <TypedForm form={form} onSubmit={send} action={endpoint} method="post">
      <ValidationSummary />
      {Object.keys(type.fields).map((name) => (
        <TypedField key={name} name={name} />
      ))}
      <button disabled={form.formState.isSubmitting}>Sign up</button>
    </TypedForm>
  );
}
