import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { oldChromium } from '../browsers/drivers.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { root } from '../support/site.js';
import { assertBuildWorks, assertPageIsBound, assertSavesAndScrolls, SUB_PATH } from './support/apps.js';
import { browser, visit, visitFolder } from './support/apps.js';
import { assertExpenseFormWorks } from './support/expense-form.js';
import { emptyFolder, exec, installExamples, installTools } from './support/install.js';
import { assertIsInvoice, assertShowsInvoice, eventually, INVOICE, VIEWER } from './support/invoice.js';
import { freePort, serveFolder, startProgram } from './support/servers.js';

const [examples, tools] = await Promise.all([installExamples(), installTools()]);

const npmRun = (app, script, args = [], env) => exec(join(examples, app), 'npm', ['run', script, '--', ...args], env);
await exec(examples, process.execPath, ['add-invoice.mjs', join(root, INVOICE.url)]);

async function assertSaves(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  assert.equal(download.suggestedFilename(), '发票.pdf');
  assert.ok(readFileSync(await download.path()).equals(INVOICE.bytes));
}

async function testVite(t, app, vite) {
  await t.test('built, under a sub-path', async (t) => {
    await exec(app, vite, ['build', `--base=${SUB_PATH}`]);
    const { page } = await assertBuildWorks(t, join(app, 'dist'));
    assert.equal(await page.getAttribute('pdf-viewer', 'class'), 'invoice');
    await assertPageIsBound(page);
  });
  await t.test('on the dev server', async (t) => {
    const args = ['--force', '--host=127.0.0.1', `--port=${await freePort()}`, `--base=${SUB_PATH}`];
    const server = await startProgram(vite, args, { cwd: app, ready: /http:\S+\/\s/ });
    t.after(server.stop);
    await assertPageIsBound(await visit(t, server.match[0].trim()));
  });
}

for (const app of ['vue-vite', 'react-vite']) {
  test(app, async (t) => {
    await t.test('type-checks', () => npmRun(app, 'check'));
    await testVite(t, join(examples, app), join(examples, 'node_modules/.bin/vite'));
  });
}

test('react-vite with React 18 and Vite 5', async (t) => {
  for (const name of ['src', 'public', 'index.html', 'tsconfig.json']) {
    cpSync(join(examples, 'react-vite', name), join(tools, name), { recursive: true });
  }
  await t.test('type-checks', () => exec(tools, join(examples, 'node_modules/.bin/tsc'), []));
  await testVite(t, tools, join(tools, 'node_modules/.bin/vite'));
});

test('webpack 5', async (t) => {
  await npmRun('webpack', 'build');
  const { page, site } = await visitFolder(t, join(examples, 'webpack/dist'));
  await assertSaves(page);
  const script = await (await fetch(`${site.url}${SUB_PATH}main.js`)).text();
  assert.ok(!script.includes(examples), 'the build folder is not named in the bundle');
});

test('Vue 2 with webpack 4', async (t) => {
  await npmRun('vue2-webpack4', 'build');
  const { page } = await visitFolder(t, join(examples, 'vue2-webpack4/dist'));
  await assertSaves(page);
  await assertPageIsBound(page);
});

test('the apps that are built for the floor run in Chromium 69', { skip: process.platform !== 'linux' }, async (t) => {
  const stops = [];
  t.after(() => Promise.all(stops.map((stop) => stop())));
  const page = await oldChromium(69, emptyFolder('floor'), stops);
  for (const app of ['vue-vite', 'webpack', 'vue2-webpack4']) {
    const site = await serveFolder(join(examples, app, 'dist'), SUB_PATH);
    stops.push(site.close);
    await page.goto(site.url + SUB_PATH);
    await eventually(async () => assert.equal(await page.evaluate('location.origin'), site.url));
    await assertShowsInvoice(page);
    // It takes a lazy chunk, and the download module.
    const saving = `${VIEWER}.download({ save: ({ bytes }) => void (window.savedBytes = bytes.length) })`;
    await page.evaluate(`void ${saving}`);
    await eventually(async () => assert.equal(await page.evaluate('window.savedBytes'), INVOICE.bytes.length));
  }
});

test('script tag', async (t) => {
  await npmRun('script-tag', 'build');
  await visitFolder(t, join(examples, 'script-tag'));
});

test('expense form', async (t) => {
  await npmRun('expense-form', 'build');
  await assertExpenseFormWorks(t, browser, join(examples, 'expense-form'));
});

test('Next.js', async (t) => {
  const env = { BASE_PATH: SUB_PATH.slice(0, -1) };
  assert.doesNotMatch(await npmRun('next', 'build', [], env), /warning/i);
  const port = await freePort();
  const args = ['start', '--', '--hostname=127.0.0.1', `--port=${port}`];
  const server = await startProgram('npm', args, { cwd: join(examples, 'next'), env, ready: /Ready in/ });
  t.after(server.stop);
  const url = `http://127.0.0.1:${port}${env.BASE_PATH}`;

  await t.test('renders the tag and a link on the server', async () => {
    assert.match(await (await fetch(url)).text(), /<pdf-viewer [^>]*><a href="\/shop\/invoices\/invoice\.pdf">/);
  });
  await t.test('shows the invoice, with the engine that the page asked for ahead of its scripts', async (t) => {
    const [link] = /<link [^>]*core\.[^>]*>/.exec(await (await fetch(url)).text()) ?? [];
    assert.match(link, /rel="preload".*media="\(scripting: enabled\)"/);
    const page = await visit(t, url);
    const cores = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap((entry) => (/core\./.test(entry.name) ? entry.initiatorType : [])),
    );
    assert.deepEqual(cores, ['link']);
    await assertSavesAndScrolls(page);
  });
  await t.test('makes a picture in a route', async () => {
    const response = await fetch(`${url}/picture`);
    assert.equal(response.status, 200, server.log());
    assertIsInvoice(new Picture(await response.arrayBuffer(), 1200 / INVOICE.page_sizes[0][0]));
  });
});

test('picture server', async (t) => {
  const options = { cwd: join(examples, 'picture-server'), env: { PORT: '0' }, ready: /http:\S+\/\s/ };
  const server = await startProgram(process.execPath, ['server.js'], options);
  t.after(server.stop);
  const post = (query, body) => fetch(`${server.match[0].trim()}?${query}`, { method: 'POST', body });

  assert.equal((await (await post('', '<html>Sign in</html>')).json()).code, 'not-a-document');
  assert.equal((await post('page=2', INVOICE.bytes)).status, 400);
  assert.equal((await post('width=wide', INVOICE.bytes)).status, 400);
  assert.equal((await post('', new Uint8Array(21 * 2 ** 20))).status, 413);
  const response = await post('width=1200', INVOICE.bytes);
  assert.equal(response.headers.get('x-warnings'), '0');
  assertIsInvoice(new Picture(await response.arrayBuffer(), 1200 / INVOICE.page_sizes[0][0]));

  const copy = await post('type=pdf', specimenBytes('ofd-digital.ofd'));
  assert.equal(copy.headers.get('content-type'), 'application/pdf');
  assert.match(await copy.text(), /^%PDF-[^]+%%EOF\n$/);
});
