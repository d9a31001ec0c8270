// The examples whose frameworks pin their own tools, and so have lock files of their own.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/site.js';
import { assertBuildWorks, assertPageIsBound } from './support/apps.js';
import { exec, installed } from './support/install.js';
import { INVOICE } from './support/invoice.js';

async function build(example, invoiceFolder, script = 'build') {
  const app = await installed(`examples/${example}`);
  cpSync(join(root, INVOICE.url), join(app, invoiceFolder, 'invoice.pdf'));
  await exec(app, 'npm', ['run', script]);
  return app;
}

test('uni-app H5', async (t) => {
  await assertBuildWorks(t, join(await build('uni-app', 'src/static'), 'dist/build/h5'));
});

test('Nuxt, which prefetches none of the files', async (t) => {
  await assertBuildWorks(t, join(await build('nuxt', 'public', 'generate'), '.output/public'));
});

test('Umi', async (t) => {
  await assertBuildWorks(t, join(await build('umi', 'public'), 'dist'));
});

test('Vue 2.7 with Element UI, in a dialog, built by Vue CLI', async (t) => {
  const { page } = await assertBuildWorks(t, join(await build('vue2-element', 'public'), 'dist'));
  await assertPageIsBound(page);
});
