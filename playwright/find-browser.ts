import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const chromeNames = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const usualChromes = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const onPath = (names: string[]) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

function run(command: string, ...args: string[]) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], env }).status === 0;
}

const installWithApt = (...names: string[]) =>
  process.getuid?.() === 0 &&
  existsSync('/etc/debian_version') &&
  run('apt-get', 'update', '-qq') &&
  run('apt-get', 'install', '-y', '-qq', ...names);

/** The browser that the setting names, or one that is installed already, or one that can be installed now. */
function findOrInstall(setting: string, candidates: string[], installers: (() => unknown)[], advice: string) {
  const named = process.env[setting];
  if (named && !existsSync(named)) throw new Error(`${setting} is ${named}, but there is no such file.`);
  let found = named || candidates.find((path) => existsSync(path));
  for (const install of installers) {
    if (found) break;
    install();
    found = candidates.find((path) => existsSync(path));
  }
  if (!found)
    throw new Error(`No browser was found, and none could be installed. ${advice}, or set ${setting} to its path.`);
  return found;
}

export const findChromium = () =>
  findOrInstall(
    'CHROME_PATH',
    [...onPath(chromeNames), ...usualChromes, chromium.executablePath()],
    [
      () => installWithApt('chromium'),
      () =>
        run(process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'install', 'chromium'),
    ],
    'Install Chrome or Chromium so that it is on PATH',
  );

export const findFirefox = () =>
  findOrInstall(
    'FIREFOX_PATH',
    [...onPath(['firefox', 'firefox-esr', 'firefox.exe']), '/Applications/Firefox.app/Contents/MacOS/firefox'],
    [() => installWithApt('firefox-esr')],
    'Install Firefox so that it is on PATH',
  );

export const findWebKit = () =>
  findOrInstall(
    'WEBKIT_DRIVER_PATH',
    onPath(['WebKitWebDriver']),
    [() => installWithApt('webkit2gtk-driver', 'xvfb', 'xauth')],
    "Install xvfb-run and WebKitGTK's WebKitWebDriver so that they are on PATH",
  );
