import { expect } from '@playwright/test';
import type { Row } from './rows.ts';

/** What Playwright's page and Puppeteer's have in common. */
export interface Driver {
  evaluate(script: string): Promise<unknown>;
  click(selector: string): Promise<void>;
  keyboard: Record<'type' | 'press' | 'down' | 'up', (keys: never) => Promise<void>>;
}

const box = `document.querySelector('.typedfield-input')`;
const textOf = (selector: string) => `document.querySelector('${selector}').textContent`;

export async function press({ keyboard }: Driver, chord: string) {
  const keys = (process.platform === 'darwin' ? chord.replace('Control', 'Meta') : chord).split('+') as never[];
  const modifiers = keys.slice(0, -1);
  for (const modifier of modifiers) await keyboard.down(modifier);
  await keyboard.press(keys.at(-1)!);
  for (const modifier of modifiers) await keyboard.up(modifier);
}

/** Fills the real clipboard, by copying from a text area. */
async function copy(page: Driver, text: string) {
  await page.evaluate(
    `{ const from = document.querySelector('#clipboard'); from.value = ${JSON.stringify(text)}; from.focus(); from.select(); }`,
  );
  await press(page, 'Control+c');
}

export async function playRow(page: Driver, scene: 'Standalone' | 'InForm', row: Row) {
  const poll = (script: string) => expect.poll(() => page.evaluate(script), { intervals: [10, 50, 100] });
  await page.evaluate(`show('${scene}', ${JSON.stringify(row)})`);
  for (const step of row.steps) if ('paste' in step) await copy(page, step.paste);
  await page.evaluate(`${box}.focus()`);
  for (const step of row.steps) {
    if ('type' in step) await page.keyboard.type(step.type as never);
    else if ('press' in step) await press(page, step.press);
    else if ('paste' in step) await press(page, 'Control+v');
    else if ('select' in step) await page.evaluate(`${box}.setSelectionRange(${step.select})`);
    else await page.evaluate(`${box}.setSelectionRange(${step.caret}, ${step.caret})`);
  }
  const withCaret = `${box}.value.slice(0, ${box}.selectionStart) + '|' + ${box}.value.slice(${box}.selectionEnd)`;
  if (row.text !== undefined) await poll(row.text.includes('|') ? withCaret : `${box}.value`).toBe(row.text);
  expect(await page.evaluate(textOf('.typedfield-message')), 'no issue shows on the way').toBe('');

  const before = await page.evaluate(`${box}.value`);
  await page.click('#send');
  if (row.gives === 'refused') {
    await poll(textOf('.typedfield-message')).not.toBe('');
    expect(await page.evaluate(`[${box}.value, ${textOf('#sent')}]`)).toEqual([before, '0']);
  } else {
    await poll(`[${textOf('#value')}, ${textOf('#sent')}]`).toEqual([row.gives, '1']);
  }
}
