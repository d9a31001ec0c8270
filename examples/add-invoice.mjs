// Gives each app a fictional invoice to show, as invoice.pdf beside its page.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const invoice = process.argv[2] ?? join(here, '../tests/specimens/multi-page.pdf');
const FOLDERS = [
  'vue-vite/public',
  'wechat-order/public',
  'react-vite/public',
  'next/public',
  'webpack/dist',
  'vue2-webpack4/dist',
  'script-tag',
  'uni-app/src/static',
  'nuxt/public',
  'umi/public',
  'taro/public',
  'vue2-element/public',
];

for (const folder of FOLDERS) cpSync(invoice, join(here, folder, 'invoice.pdf'));
