// The examples whose frameworks pin their own tools, and so have lock files of their own.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/site.js';
import { assertBuildWorks, assertPageIsBound, assertSavesAndScrolls, SUB_PATH, visit } from './support/apps.js';
import { exec, installed } from './support/install.js';
import { INVOICE } from './support/invoice.js';
import { freePort, startProgram } from './support/servers.js';

async function build(example, invoiceFolder) {
  const app = await installed(`examples/${example}`);
  cpSync(join(root, INVOICE.url), join(app, invoiceFolder, 'invoice.pdf'));
  await exec(app, 'npm', ['run', 'build']);
  return app;
}

test('uni-app H5', async (t) => {
  await assertBuildWorks(t, join(await build('uni-app', 'src/static'), 'dist/build/h5'));
});

test('Nuxt, which prefetches none of the files', async (t) => {
  const [app, port] = [await build('nuxt', 'public'), await freePort()];
  const options = { cwd: app, env: { HOST: '127.0.0.1', PORT: String(port) }, ready: /Listening/ };
  const server = await startProgram(process.execPath, ['.output/server/index.mjs'], options);
  t.after(server.stop);
  const url = `http://127.0.0.1:${port}${SUB_PATH}`;
  await assertSavesAndScrolls(await visit(t, url));

  // The same page again, from a site that counts what it sends.
  const page = await (await fetch(url)).text();
  assert.match(page, /<pdf-viewer[^>]*><a href="invoice\.pdf">/);
  await assertBuildWorks(t, join(app, '.output/public'), { page });
});

test('Umi', async (t) => {
  await assertBuildWorks(t, join(await build('umi', 'public'), 'dist'));
});

test('Vue 2.7 with Element UI, in a dialog, built by Vue CLI', async (t) => {
  const { page } = await assertBuildWorks(t, join(await build('vue2-element', 'public'), 'dist'));
  await assertPageIsBound(page);
});
