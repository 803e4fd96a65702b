import { expect, type Page } from '@playwright/test';
import { test } from './fixtures.ts';
import type { TwinProps } from './page/apps/html-twins.tsx';

test.describe.configure({ mode: 'parallel' });

const url = 'http://shop.test';
type Act = (page: Page) => Promise<unknown>;
const type = (text: string) => (page: Page) => page.getByLabel('Title').fill(text);
const click = (name: string) => (page: Page) => page.getByRole('button', { name }).click();
const call = (method: string) => (page: Page) => page.evaluate(`document.querySelector('#note').${method}()`);
const extra = (page: Page) => page.getByLabel('Extra').fill('y');
const enter = (page: Page) => page.getByLabel('Title').press('Enter');
const send = [type('New'), click('Send')];
const pair = { name: 'intent', value: 'draft' };

/** Each has a word that the outcome must have, so that two forms that do nothing cannot pass. */
const cases: [title: string, props: Omit<TwinProps, 'kind'>, acts: Act[], proof: string][] = [
  ['a function as the action', { form: { action: 'publish' } }, send, 'sending New'],
  ['useOptimistic', { form: { action: 'publish' } }, send, 'hopes for publish'],
  ['Enter, with the first button', { form: { action: 'publish' }, button: pair }, [type('New'), enter], 'draft'],
  ['requestSubmit()', { form: { action: 'publish' }, button: pair }, [call('requestSubmit')], 'First'],
  ["a button's function", { form: { action: 'publish' }, button: { formAction: 'draft' } }, send, 'for draft'],
  ["only a button's function", { button: { formAction: 'draft' } }, send, 'for draft'],
  ['a button outside', { form: { action: 'publish' }, button: { form: 'note', ...pair } }, send, 'draft'],
  ['a blank required box', { form: { action: 'publish' } }, [type(''), click('Send')], 'idle'],
  [
    'formNoValidate',
    { form: { action: 'publish' }, button: { formNoValidate: true } },
    [type(''), click('Send')],
    'for publish',
  ],
  ['a submit that is prevented above', { form: { action: 'publish' }, stops: 'submit' }, send, 'idle'],
  ['a URL', { form: { action: `${url}/a` } }, send, 'GET /a'],
  ['a post', { form: { action: `${url}/a`, method: 'post' }, button: pair }, send, 'POST /a'],
  [
    "a button's URL and pair",
    { form: { action: `${url}/a`, method: 'post' }, button: { formAction: `${url}/b`, ...pair } },
    send,
    'POST /b',
  ],
  [
    "a button's URL over a function",
    { form: { action: 'publish' }, button: { formAction: `${url}/b` } },
    send,
    'GET /b',
  ],
  [
    "a button's function over a URL",
    { form: { action: `${url}/a` }, button: { formAction: 'draft' } },
    send,
    'for draft',
  ],
  [
    "a button's method and encoding",
    { form: { action: `${url}/a` }, button: { formMethod: 'post', formEncType: 'multipart/form-data' } },
    send,
    'multipart',
  ],
  [
    'formNoValidate to a URL',
    { form: { action: `${url}/a` }, button: { formNoValidate: true } },
    [type(''), click('Send')],
    'GET /a',
  ],
  ['submit(), which checks nothing', { form: { action: `${url}/a` } }, [type(''), call('submit')], 'GET /a'],
  ['a dialog', { form: { method: 'dialog' }, button: { value: 'yes' }, inDialog: true }, send, 'closed with yes'],
  ['a dialog with a mistake', { form: { method: 'dialog' }, inDialog: true }, [type(''), click('Send')], 'open'],
  [
    'Cancel in a dialog',
    {
      form: { action: `${url}/a` },
      button: { formMethod: 'dialog', formNoValidate: true, value: 'no' },
      inDialog: true,
    },
    [type(''), click('Send')],
    'closed with no',
  ],
  ['a reset button', {}, [type('New'), extra, click('Reset')], '"First","x"'],
  ['reset()', {}, [type('New'), extra, call('reset')], '"First","x"'],
  ['a reset that is prevented', { stops: 'reset' }, [type('New'), extra, click('Reset')], '"New","y"'],
  ['in a portal of a typed form', { form: { action: 'publish' }, around: 'typed' }, send, 'for publish'],
];

async function watchRequests(page: Page) {
  const requests: string[] = [];
  await page.route(`${url}/**`, async (route) => {
    const request = route.request();
    const { pathname, searchParams } = new URL(request.url());
    const headers = request.headers();
    const body = request.postData();
    const data = body ? await new Response(body, { headers }).formData() : searchParams;
    const entries = [...data].filter(([name]) => name !== '_locale').sort();
    requests.push(`${request.method()} ${pathname} ${headers['content-type']?.split(';')[0]} ${entries.join(' ')}`);
    // With no content, the browser stays on the page.
    await route.fulfill({ status: 204 });
  });
  return requests;
}

const look = (page: Page) =>
  page.evaluate(() => {
    const dialog = document.querySelector('dialog');
    return {
      log: window.log,
      texts: [...document.querySelectorAll('output, main > div > p')].map((element) => element.textContent),
      boxes: [...document.querySelectorAll<HTMLInputElement>('#note input:not([type=hidden])')].map((box) => box.value),
      dialog: dialog && (dialog.open ? 'open' : `closed with ${dialog.returnValue}`),
    };
  });

for (const [title, props, acts, proof] of cases) {
  test(`TypedForm does what <form> does: ${title}`, async ({ show, page }) => {
    const requests = await watchRequests(page);
    const outcome = async () => ({ ...(await look(page)), requests: [...requests] });
    async function play(kind: TwinProps['kind']) {
      await page.evaluate('answer(); log.length = 0');
      requests.length = 0;
      await show('Twin', { ...props, kind });
      for (const act of acts) await act(page);
    }

    await play('plain');
    await expect.poll(async () => JSON.stringify(await outcome())).toContain(proof);
    const plain = await outcome();
    const quiet = plain.log.filter((entry) => entry !== 'bubbled');
    await play('typed');
    // The browser's own validation stops a submit before its event.
    await expect.poll(outcome).toEqual(/blank|mistake/.test(title) ? { ...plain, log: ['bubbled'] } : plain);
    await play('checked');
    await expect.poll(outcome).toEqual({ ...plain, log: quiet });
    await page.evaluate('answer()');
    await expect.poll(async () => (await look(page)).texts).toEqual(expect.arrayContaining(['idle', '']));
  });
}

test('a typed form in a portal does not send the plain form behind it', async ({ show }) => {
  const page = await show('Twin', { kind: 'typed', form: { action: 'publish' }, around: 'plain' });
  await click('Send')(page);
  await expect.poll(() => page.evaluate('log')).toEqual([['publish', { extra: 'x', title: 'First' }]]);
});

test('a reset in a portal leaves the typed form behind it alone', async ({ show }) => {
  const page = await show('Twin', { kind: 'plain', around: 'typed' });
  await page.getByLabel('Behind').fill('Kept');
  await click('Reset')(page);
  await expect(page.getByLabel('Behind')).toHaveValue('Kept');
});
