import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { mustUse } from './scripts/lint/mustUse.mjs';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const EXTENSIONS = ['.ts', '.tsx', '.js', '.mjs'];
const UNUSED = { argsIgnorePattern: '^_', ignoreUsingDeclarations: true };

const forbid = (message, ...group) => ({ group, message });
const NO_NODE = forbid('This layer does not run in Node.', 'node:*', 'sharp', 'ws');
const NO_UI = forbid(
  'This layer has no UI.',
  'react',
  'react-dom',
  'react-dom/*',
  'zustand',
  '**/renderer/**',
);
const NO_MAIN = forbid('Talk to main through the protocol.', '**/main/**');
const NO_ELECTRON = forbid('Only the Electron shell knows Electron.', 'electron');
const NO_SHELLS = forbid('The application does not know how it was started.', '**/shells/**');
const SDK_ONLY = {
  regex: '^\\.\\./(?!sdk$)',
  message: 'Built-ins are written against sdk.ts alone.',
};
const NO_SHORT_WAIT = {
  selector:
    'CallExpression[callee.object.name=vi][callee.property.name=/^wait/][arguments.length=1]',
  message: 'It gives up after a second, which a busy machine can lose. Use expect.poll.',
};

const layer = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist/', 'release/', 'test-results/'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', UNUSED] },
  },
  {
    files: ['app/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['app/main/tsconfig.json', 'app/renderer/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    plugins: { 'import-x': importX, plinth: { rules: { 'must-use': mustUse } } },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: EXTENSIONS })],
    },
    rules: {
      'plinth/must-use': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // It refuses every cast down a class hierarchy, which typed trees rest on.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/no-unused-vars': ['error', UNUSED],
    },
  },
  {
    files: ['app/renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: TESTS,
    rules: { 'no-restricted-syntax': ['error', NO_SHORT_WAIT] },
  },
  layer('app/shared/**', NO_NODE, NO_UI, NO_MAIN, NO_ELECTRON),
  layer('app/renderer/**', NO_NODE, NO_MAIN, NO_ELECTRON),
  layer('app/main/**', NO_UI, NO_ELECTRON, NO_SHELLS),
  layer('app/main/builtins/**', NO_UI, NO_ELECTRON, SDK_ONLY),
  layer('app/main/shells/**', NO_UI, NO_ELECTRON),
  layer('app/main/shells/electron/**', NO_UI),
);
