import { expect } from '@playwright/test';
import { type Driver, press } from './play-row.ts';

const box = `document.querySelector('.typedfield-input')`;

type Command = 'undo' | 'redo';

/** No driver can click in a browser's menu. But its keys run the same commands, if the field does not see them first. */
export const byHiddenKeys =
  (page: Driver) =>
  async (command: Command): Promise<void> => {
    await page.evaluate(`window.hide = (event) => event.stopPropagation(); addEventListener('keydown', hide, true)`);
    await press(page, command === 'undo' ? 'Control+z' : 'Control+Shift+Z');
    await page.evaluate(`removeEventListener('keydown', hide, true)`);
  };

export const byScript =
  (page: Driver) =>
  async (command: Command): Promise<void> =>
    void (await page.evaluate(`document.execCommand('${command}')`));

/** Walks back and forth through the history of a number whose groups move, by the browser's own commands. */
export async function walkHistory(page: Driver, run: (command: Command) => Promise<void>) {
  const poll = (script: string) => expect.poll(() => page.evaluate(script), { intervals: [10, 50, 100] });
  async function walk(command: Command, texts: string[]) {
    for (const text of texts) {
      await poll(`document.queryCommandEnabled('${command}')`).toBe(true);
      await run(command);
      const shown = `[${box}.value, ${box}.selectionStart, document.querySelector('#value').textContent]`;
      await poll(shown).toEqual([text, text.length, text.replace(',', '') || 'none']);
    }
  }
  for (const scene of ['Standalone', 'InForm']) {
    await page.evaluate(`show('${scene}', { type: 'decimal', locale: 'en-US' }); ${box}.focus()`);
    await page.evaluate(`window.inputs = []; document.forms[0].oninput = (event) => inputs.push(event.data)`);
    await page.keyboard.type('12345' as never);
    await poll(`document.queryCommandEnabled('undo')`).toBe(true);
    expect(await page.evaluate('inputs'), 'the page hears only the keys').toEqual([...'12345']);
    await walk('undo', ['1,234', '123', '12', '1', '']);
    await walk('redo', ['1', '12', '123', '1,234', '12,345']);
    await walk('undo', ['1,234']);

    // Typing elsewhere drops the browser's steps to redo.
    await page.click('#clipboard');
    await page.keyboard.type('x' as never);
    await page.evaluate(`${box}.focus()`);
    await walk('redo', ['12,345']);
    await walk('undo', ['1,234']);
    expect(await page.evaluate(`document.querySelector('#clipboard').value`)).toBe('x');
  }
}
