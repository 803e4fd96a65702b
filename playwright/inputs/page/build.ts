import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformAsync } from '@babel/core';
import { build, type Plugin } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The page stands for an app that uses React Compiler. */
const reactCompiler: Plugin = {
  name: 'react-compiler',
  setup(bundler) {
    bundler.onLoad({ filter: /page[\\/][\w-]+\.tsx$/ }, async ({ path }) => {
      const compiled = await transformAsync(readFileSync(path, 'utf8'), {
        filename: path,
        cwd: here,
        parserOpts: { plugins: ['typescript', 'jsx'] },
        plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
      });
      return { contents: compiled!.code!, loader: 'tsx' };
    });
  },
};

/** Bundles the test page from the built package into a temporary folder. */
export async function buildPage() {
  const folder = mkdtempSync(join(tmpdir(), 'typedfield-page-'));
  await build({
    entryPoints: [join(here, 'main.tsx')],
    outdir: folder,
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [reactCompiler],
    logLevel: 'error',
  });
  const html = `<!doctype html><html lang="en" style="color-scheme: light dark; font-family: sans-serif; background: Canvas">
    <meta charset="utf-8"><title>Inputs</title><link rel="stylesheet" href="main.css">
    <main></main><script src="main.js"></script></html>`;
  writeFileSync(join(folder, 'index.html'), html);
  return { folder, url: pathToFileURL(join(folder, 'index.html')).href };
}
