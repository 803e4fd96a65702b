import { headers } from 'next/headers';
import type { ReactElement } from 'react';
import { toJSONSchema } from 'typedfield/json-schema';
import { volunteerRules } from '../../lib/campaign';
import { readVolunteer } from '../../lib/volunteers';
import { VolunteerForm } from './volunteer-form';

interface Props {
  readonly searchParams: Promise<Record<string, string>>;
}

export default async function Page({ searchParams }: Props): Promise<ReactElement> {
  const texts = new URLSearchParams(await searchParams);
  const result = texts.has('team') ? await readVolunteer(texts, await headers()) : null;
  const { schema } = toJSONSchema(await volunteerRules());
  return (
    <>
      <h1>Volunteer in the park</h1>
      <VolunteerForm schema={schema} lastResult={result?.ok ? null : result} />
    </>
  );
}
