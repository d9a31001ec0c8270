import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/lib/import-rules.js';

/** The folders of www/. Each may import from those after it. */
const LAYERS = [
  'index.ts',
  'demo',
  'frameworks',
  'node',
  'batch',
  'element',
  'download',
  'document',
  'engine',
  'assets',
  'api',
];

export default [
  { ignores: ['pkg/', '**/target/', '.cache/', 'test-output/', '**/dist/', '**/.next/', 'www/download/generated/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['www/**/*.ts'],
    plugins: { imports: importRules },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'imports/downward': ['error', LAYERS],
      'imports/no-circle': 'error',
    },
  },
];
