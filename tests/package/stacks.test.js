// The examples whose frameworks pin their own tools, and so have lock files of their own.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/site.js';
import { assertBuildWorks, assertPageIsBound, assertSavesAndScrolls, SUB_PATH } from './support/apps.js';
import { visit, weigh } from './support/apps.js';
import { exec, installed } from './support/install.js';
import { INVOICE } from './support/invoice.js';
import { freePort, startProgram } from './support/servers.js';

async function build(example, invoiceFolder) {
  const app = await installed(`examples/${example}`);
  cpSync(join(root, INVOICE.url), join(app, invoiceFolder, 'invoice.pdf'));
  await exec(app, 'npm', ['run', 'build']);
  return app;
}

/** WeChat's limit is 2 MB, and the framework takes a share of it. */
async function assertMiniProgramLacksViewer(t, app, folder) {
  await exec(app, 'npm', ['run', 'build:weapp']);
  const { files, bytes } = weigh(join(app, folder));
  t.diagnostic(`the mini-program has ${files.length} files, ${bytes} bytes`);
  const holding = (pattern) => files.filter((file) => pattern.test(readFileSync(file, 'latin1')));
  assert.ok(holding(/shop\.example\.com/).length > 0, 'it has the web view');
  assert.deepEqual([...holding(/pdf-viewer|fapiaoViewer/), ...files.filter((file) => /\.(wasm|bin)$/.test(file))], []);
  assert.ok(bytes < 1e6);
}

test('uni-app shows the invoice on H5, and its mini-program gains nothing', async (t) => {
  const app = await build('uni-app', 'src/static');
  await assertBuildWorks(t, join(app, 'dist/build/h5'));
  await assertMiniProgramLacksViewer(t, app, 'dist/build/mp-weixin');
});

test('Taro shows the invoice on H5, with its assets in a folder, and its mini-program gains nothing', async (t) => {
  const app = await build('taro', 'public');
  await assertBuildWorks(t, join(app, 'dist/h5'));
  assert.ok(readdirSync(join(app, 'dist/h5')).length < 10);
  await assertMiniProgramLacksViewer(t, app, 'dist/weapp');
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
