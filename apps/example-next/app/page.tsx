import type { ReactElement } from 'react';
import { stillNeeded } from '../lib/campaign';
import { DonationForm } from './donation-form';

export default async function Page(): Promise<ReactElement> {
  return (
    <>
      <h1>Donate to the park</h1>
      <DonationForm context={{ stillNeeded: await stillNeeded() }} />
    </>
  );
}
