import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';

const oldest = createRequire(new URL('packages/react/oldest-peers/', import.meta.url));
const oldestPeers = ['react', 'react-dom', 'react-hook-form', '@testing-library/react'].map((name) => ({
  find: new RegExp(`^${name}(?=/|$)`),
  replacement: dirname(oldest.resolve(`${name}/package.json`)),
}));

const tarball = 'tests/packaging.test.ts';

const react = {
  include: ['packages/react/src/**/*.test.{ts,tsx}'],
  environment: 'jsdom',
  setupFiles: ['packages/react/src/testing/setup.ts'],
};

export default defineConfig({
  test: {
    // By default Vitest leaves one core free, which on two cores runs one file at a time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['packages/{core,mirror,server}/src/**/*.test.ts', 'apps/*/{src,server}/**/*.test.ts'],
        },
      },
      {
        extends: true,
        resolve: { alias: { 'drizzle-orm': 'drizzle-orm-1' } },
        test: { name: 'drizzle-1', include: ['packages/mirror/src/drizzle/*.test.ts'] },
      },
      { extends: true, test: { name: 'react', ...react } },
      { extends: true, resolve: { alias: oldestPeers }, test: { name: 'oldest-peers', ...react } },
      {
        extends: true,
        test: { name: 'package', include: ['tests/**/*.test.{ts,tsx}'], exclude: [...defaultExclude, tarball] },
      },
      // After all others: npm 10 builds the library anew when it packs, which empties dist/ for a while.
      { extends: true, test: { name: 'tarball', include: [tarball], sequence: { groupOrder: 1 } } },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['{packages/*/src,tests}/**/*.test-d.{ts,tsx}'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
