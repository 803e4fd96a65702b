import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.*', '**/*.test-d.*', '**/*.spec.*', '**/testing/**', 'playwright/**', 'tests/**'];

export default defineConfig(
  { ignores: ['**/dist', '**/.data', '**/.next', '**/next-env.d.ts', '**/test-results', '**/playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.tsx', 'packages/react/**/*.ts'], ...reactHooks.configs.flat.recommended },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // Our own controls get `field` and nothing else, as an app's do.
    files: ['packages/react/src/controls/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/use-binding.ts', '**/form/**'] }] },
  },
  {
    files: ['packages/react/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "MemberExpression[property.name='kind'][object.property.name='definition']",
          "MemberExpression[property.name='kind'][object.name='definition']",
          "VariableDeclarator[init.property.name='definition'] > ObjectPattern > Property[key.name='kind']",
          "VariableDeclarator[init.name='definition'] > ObjectPattern > Property[key.name='kind']",
          "Property[key.name='definition'] > ObjectPattern > Property[key.name='kind']",
        ].map((selector) => ({ selector, message: "Ask the type's entry or its parts, never a kind's name." })),
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: { process: 'readonly', URLSearchParams: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
);
