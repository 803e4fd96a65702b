import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

const { EXAMPLE: name, EXAMPLE_PORT: port = '4319' } = process.env;

/** One example app, which is built already. Its `start` script serves it and takes `--port`. */
export default defineConfig({
  ...base,
  projects: [{ name: `example-${name}`, testMatch: `${name}.spec.ts` }],
  use: { ...base.use, baseURL: `http://localhost:${port}` },
  webServer: { command: `npm start -- --port ${port}`, cwd: `../../apps/example-${name}`, port: Number(port) },
});
