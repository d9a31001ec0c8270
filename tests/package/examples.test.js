import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { oldChromium } from '../browsers/drivers.js';
import { launchChromium } from '../support/browser.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { root } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { emptyFolder, exec, installExamples, installTools } from './support/install.js';
import { assertIsInvoice, assertShowsInvoice, eventually, INVOICE, newPage, VIEWER } from './support/invoice.js';
import { freePort, serveFolder, startProgram } from './support/servers.js';

const SUB_PATH = '/shop/invoices/';

const [examples, tools] = await Promise.all([installExamples(), installTools()]);
const browser = await launchChromium();
after(() => browser.close());

const npmRun = (app, script, args = [], env) => exec(join(examples, app), 'npm', ['run', script, '--', ...args], env);
const addInvoice = () => exec(examples, process.execPath, ['add-invoice.mjs', join(root, INVOICE.url)]);
await addInvoice();

async function visit(t, url) {
  const { page, problems } = await newPage(t, browser);
  await page.goto(url);
  await assertShowsInvoice(page);
  assert.deepEqual(problems, []);
  return page;
}

async function visitFolder(t, folder) {
  const site = await serveFolder(folder, SUB_PATH);
  t.after(site.close);
  return { site, page: await visit(t, site.url + SUB_PATH) };
}

/** The app's state follows the viewer, and the viewer follows the app's state. */
async function assertPageIsBound(page) {
  const shows = (text, number) =>
    eventually(async () => {
      assert.equal(await page.textContent('output'), text);
      assert.equal(await page.evaluate(`${VIEWER}.page`), number);
    });
  let fetches = 0;
  await page.route('**/invoice.pdf', (route) => route.fulfill({ body: specimenBytes('multi-page.pdf') }, fetches++));
  await page.reload();
  await shows('1 / 6', 1);
  await page.click('#next');
  await shows('2 / 6', 2);
  await page.click('#first');
  await shows('1 / 6', 1);
  assert.equal(fetches, 1);
}

async function assertSaves(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  assert.equal(download.suggestedFilename(), '发票.pdf');
  assert.ok(readFileSync(await download.path()).equals(INVOICE.bytes));
}

async function testVite(t, app, vite) {
  await t.test('built, under a sub-path', async (t) => {
    await exec(app, vite, ['build', `--base=${SUB_PATH}`]);
    const { page } = await visitFolder(t, join(app, 'dist'));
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

test('an app that only downloads ships no engine and no font', async () => {
  const app = join(examples, 'download-only');
  rmSync(app, { recursive: true, force: true });
  cpSync(join(examples, 'react-vite/package.json'), join(app, 'package.json'));
  writeFileSync(
    join(app, 'index.html'),
    '<script type="module">import { download } from "fapiao-viewer/download"; onclick = () => download("a.pdf");</script>',
  );
  await exec(app, join(examples, 'node_modules/.bin/vite'), ['build']);
  const emitted = readdirSync(join(app, 'dist/assets')).filter((name) => /\.(wasm|bin)$/.test(name));
  assert.deepEqual(
    emitted.map((name) => name.split('-')[0]),
    ['download'],
  );
});

test('webpack 5', async (t) => {
  await npmRun('webpack', 'build');
  const { page, site } = await visitFolder(t, join(examples, 'webpack/dist'));
  await assertSaves(page);
  await t.test('a rare face is found too', async () => {
    const warnings = await page.evaluate(
      async (bytes) => {
        const viewer = document.querySelector('pdf-viewer');
        viewer.data = new Uint8Array(bytes);
        await new Promise((resolve) => viewer.addEventListener('load', resolve));
        return viewer.document.warnings;
      },
      [...specimenBytes('korean.pdf')],
    );
    assert.deepEqual(warnings, []);
  });
  const script = await (await fetch(`${site.url}${SUB_PATH}main.js`)).text();
  assert.ok(!script.includes(examples), 'the build folder is not named in the bundle');
});

test('Vue 2 with webpack 4', async (t) => {
  await npmRun('vue2-webpack4', 'build');
  const { page } = await visitFolder(t, join(examples, 'vue2-webpack4/dist'));
  await assertSaves(page);

  await t.test('without the copied files, the error says what to run', async () => {
    await page.context().route('**/viewer/**', (route) => route.fulfill({ status: 404 }));
    await page.addInitScript("addEventListener('error', (event) => { window.failure = event.detail; }, true)");
    await page.reload();
    const message = await (
      await page.waitForFunction('window.failure && `${failure.code}: ${failure.message}`')
    ).jsonValue();
    assert.match(message, /^asset: .*npx fapiao-viewer copy-assets DIR.*assets-base/);
    await page.context().unrouteAll();
  });
  await assertPageIsBound(page);
});

// It knows no "exports", so "browser" maps the paths that it tries. Two of them end in .json, the last of its
// extensions, because Vite 5 takes a plain "./react" for React itself.
test('webpack 4 finds and parses the components', async () => {
  const app = join(examples, 'components');
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, 'index.js'), "import 'fapiao-viewer/react'; import 'fapiao-viewer/vue';");
  const webpack = createRequire(join(examples, 'vue2-webpack4/package.json'))('webpack');
  const stats = await promisify(webpack)({
    context: app,
    entry: './index.js',
    mode: 'none',
    output: { path: join(app, 'dist') },
    externals: ['react', 'vue'],
  });
  assert.deepEqual([webpack.version[0], stats.toJson().errors], ['4', []]);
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
  }
});

test('script tag', async (t) => {
  await npmRun('script-tag', 'build');
  await visitFolder(t, join(examples, 'script-tag'));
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
  await t.test('shows the invoice', (t) => visit(t, url));
  await t.test('makes a picture in a route', async () => {
    const response = await fetch(`${url}/picture`);
    assert.equal(response.status, 200, server.log());
    assertIsInvoice(new Picture(await response.arrayBuffer(), 1200 / INVOICE.page_sizes[0][0]));

  const copy = await post('type=pdf', specimenBytes('ofd-digital.ofd'));
  assert.equal(copy.headers.get('content-type'), 'application/pdf');
  assert.match(await copy.text(), /^%PDF-[^]+%%EOF\n$/);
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
});
