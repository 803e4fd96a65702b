import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findWebKit } from '../find-browser.ts';
import type { Driver } from './play-row.ts';

// The codes that WebDriver has for keys with no character.
const keyCodes: Record<string, string> = {
  Backspace: '\uE003',
  Control: '\uE009',
  ArrowUp: '\uE013',
  Delete: '\uE017',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Opens a page in WebKitGTK, on a display that nobody sees. Playwright drives only its own build of WebKit. */
export async function openInWebKit(url: string): Promise<Driver & { close(): Promise<void> }> {
  const port = Number(process.env.WEBKIT_PORT ?? (await freePort()));
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn('xvfb-run', ['-a', findWebKit(), '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn');
  const stop = () => void process.kill(-driver.pid!);

  async function call(method: string, path: string, body?: object) {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebKit answered ${path} with ${value.error}: ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await expect(() => call('GET', '/status')).toPass({ timeout: 60_000 });
    session = `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
    await call('POST', `${session}/url`, { url });
  } catch (error) {
    stop();
    throw error;
  }

  const send = (types: string[], keys: string[]) => {
    const actions = keys.flatMap((key) => types.map((type) => ({ type, value: keyCodes[key] ?? key })));
    return call('POST', `${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
  };
  return {
    evaluate: (script) =>
      call('POST', `${session}/execute/sync`, { script: 'return eval(arguments[0])', args: [script] }),
    async click(selector) {
      const [element] = Object.values(
        await call('POST', `${session}/element`, { using: 'css selector', value: selector }),
      );
      await call('POST', `${session}/element/${element}/click`, {});
    },
    keyboard: {
      type: (text: string) => send(['keyDown', 'keyUp'], [...text]),
      press: (key: string) => send(['keyDown', 'keyUp'], [key]),
      down: (key: string) => send(['keyDown'], [key]),
      up: (key: string) => send(['keyUp'], [key]),
    },
    close: () => call('DELETE', session).finally(stop),
  };
}
