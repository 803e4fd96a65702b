import { defineConfig } from '@playwright/test';
import { findChromium } from './find-browser.ts';

export default defineConfig({
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium() } },
  projects: [
    // Each test loads its page anew. A new browser context for each would take longer than the test.
    {
      name: 'inputs',
      testDir: 'inputs',
      testIgnore: ['firefox.spec.ts', 'webkit.spec.ts'],
      use: { reuseContext: true },
    },
    { name: 'demo', testDir: 'demo' },
    { name: 'firefox', testDir: 'inputs', testMatch: 'firefox.spec.ts' },
    { name: 'webkit', testDir: 'inputs', testMatch: 'webkit.spec.ts' },
  ],
});
