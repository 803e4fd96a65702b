import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

const { EXAMPLE: names = '', EXAMPLE_PORT: firstPort = '4319' } = process.env;
const examples = names.split(',').map((name, index) => ({ name, port: Number(firstPort) + index }));

/** Example apps, which are built already. The `start` script of each serves it and takes `--port`. */
export default defineConfig({
  ...base,
  projects: examples.map(({ name, port }) => ({
    name: `example-${name}`,
    testMatch: `${name}.spec.ts`,
    use: { baseURL: `http://localhost:${port}` },
  })),
  webServer: examples.map(({ name, port }) => ({
    command: `npm start -- --port ${port}`,
    cwd: `../../apps/example-${name}`,
    port,
  })),
});
