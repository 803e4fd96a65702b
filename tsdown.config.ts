import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: [
    'packages/*/src/index.ts',
    'packages/core/src/phone/{index,max}.ts',
    'packages/core/src/translations/??.ts',
    'packages/mirror/src/*/index.ts',
    'packages/mirror/src/cli/main.ts',
  ],
  root: 'packages',
  // One output file for each source file lets a bundler drop what an app does not import, and keeps 'use client'.
  unbundle: true,
  // Otherwise an inlined constant leaves a bare import behind, about which bundlers warn.
  inputOptions: { optimization: { inlineConst: false } },
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: { compilerOptions: { stripInternal: true } },
  copy: ['packages/react/src/styles.css'],
  logLevel: 'warn',
});
