'use server';

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import * as t from 'typedfield';
import type { LastResult } from 'typedfield/react';
import { bind } from 'typedfield/server';
import { isVoucher, save, stillNeeded } from '../lib/campaign';
import { donation } from '../lib/donation';
import { languageOf, languages } from '../lib/languages';

export async function donate(_: LastResult | null, data: FormData): Promise<LastResult> {
  const language = languages[languageOf(await headers())];
  const result = await bind(donation, data, { ...language, context: { stillNeeded: await stillNeeded() } });
  if (!result.ok) return result;

  const { amount, voucher, topics } = result.value;
  if (voucher !== null && !(await isVoucher(voucher)))
    return { issues: [t.issue('This voucher has run out.', { path: 'voucher' })], texts: result.texts };

  await save(result.value);
  redirect(`/thanks?${new URLSearchParams({ for: `${amount} EUR`, news: topics.join(', ') })}`);
}
