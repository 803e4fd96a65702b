import type { ReactElement } from 'react';

interface Props {
  readonly searchParams: Promise<{ for?: string; news?: string }>;
}

export default async function Page({ searchParams }: Props): Promise<ReactElement> {
  const query = await searchParams;
  return (
    <>
      <h1>Thank you for {query.for}</h1>
      {query.news && <p>You will get news about {query.news}.</p>}
    </>
  );
}
