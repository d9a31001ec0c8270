// Small apps, for what the examples do not reach: old bundlers and frameworks, the budgets, and the slim edition.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { entriesOf } from '../../scripts/lib/entries.js';
import { filesIn, root } from '../../scripts/lib/files.js';
import { launchChromium } from '../support/browser.js';
import { specimenBytes } from '../support/specimens.js';
import {
  assertBuildWorks,
  assertPageIsBound,
  assertSavesAndScrolls,
  LAZY_SCRIPT,
  MOST_FILES,
  SUB_PATH,
} from './support/apps.js';
import { sentBytes, visitFolder, weigh } from './support/apps.js';
import { emptyFolder, exec, installExamples, installTools, SPECIFIERS } from './support/install.js';
import { assertShowsInvoice, eventually, INVOICE, newPage, VIEWER } from './support/invoice.js';

const SLIM_BYTES = 12.5e6;
/** The first view of an invoice without fonts. */
const WITHOUT_RANGE_BYTES = 1.1e6;
const TAG = '<pdf-viewer src="invoice.pdf"></pdf-viewer>';
const [POLICY] = readFileSync(join(root, 'docs/hosting.md'), 'utf8').match(/(?<=^Content-Security-Policy: ).*/m);

const [examples, tools] = await Promise.all([installExamples(), installTools()]);
const VITES = {
  4.5: join(tools, 'node_modules/vite-4/bin/vite.js'),
  5.4: join(tools, 'node_modules/vite/bin/vite.js'),
  8: join(examples, 'node_modules/vite/bin/vite.js'),
};
const WEBPACKS = { 4: 'vue2-webpack4', 5: 'webpack' };

const pageOf = (body) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;
const moduleIn = (name) => join(tools, 'node_modules', name);

function makeApp(script, body) {
  const app = join(tools, 'app');
  rmSync(app, { recursive: true, force: true });
  mkdirSync(join(app, 'public'), { recursive: true });
  writeFileSync(join(app, 'main.js'), script);
  writeFileSync(join(app, 'public/invoice.pdf'), INVOICE.bytes);
  writeFileSync(join(app, 'index.html'), pageOf(`${body}<script type="module" src="/main.js"></script>`));
  return app;
}

async function buildWithVite(version, script, { body = TAG, alias = {} } = {}) {
  const app = makeApp(script, body);
  writeFileSync(
    join(app, 'vite.config.js'),
    `export default ${JSON.stringify({ base: SUB_PATH, resolve: { alias } })}`,
  );
  await exec(app, process.execPath, [VITES[version], 'build']);
  return join(app, 'dist');
}

async function buildWithWebpack(version, script, { body = TAG, publicPath = SUB_PATH, ...config } = {}) {
  const app = makeApp(script, body);
  const dist = join(app, 'dist');
  const webpack = createRequire(join(examples, WEBPACKS[version], 'package.json'))('webpack');
  assert.equal(webpack.version[0], String(version));
  const output = { path: dist, publicPath };
  const stats = await promisify(webpack)({ context: app, entry: './main.js', mode: 'production', output, ...config });
  assert.deepEqual(stats.toJson().errors, []);
  cpSync(join(app, 'public'), dist, { recursive: true });
  writeFileSync(join(dist, 'index.html'), pageOf(`${body}<script src="main.js"></script>`));
  return dist;
}

/** The warnings of a specimen that the page's viewer has drawn. */
const warningsOf = (page, name) =>
  page.evaluate(
    async (bytes) => {
      const viewer = document.querySelector('pdf-viewer');
      viewer.data = new Uint8Array(bytes);
      await new Promise((resolve) => viewer.addEventListener('load', resolve));
      await viewer.document.renderPage(1, { width: 100 });
      return viewer.document.warnings.map(({ code }) => code);
    },
    [...specimenBytes(name)],
  );

const STRICT = { bare: true, headers: { 'content-security-policy': POLICY } };

for (const [bundler, versions, build] of [
  ['Vite', VITES, buildWithVite],
  ['webpack', WEBPACKS, buildWithWebpack],
]) {
  for (const version of Object.keys(versions)) {
    test(`${bundler} ${version} needs one import, within the budgets and under the documented policy`, async (t) => {
      const dist = await build(version, "import 'fapiao-viewer';");
      const { page } = await assertBuildWorks(t, dist, STRICT);
      assert.deepEqual(await warningsOf(page, 'korean.pdf'), []);
      t.diagnostic(`${weigh(dist).bytes} bytes in all`);
    });
  }
}

test('a server that ignores Range still sends a first view within its budget', async (t) => {
  const dist = await buildWithVite(8, "import 'fapiao-viewer';");
  const bytes = await sentBytes(await visitFolder(t, dist, { ignoresRange: true }), () => true);
  t.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= WITHOUT_RANGE_BYTES);
});

test('every entry together stays within the limit of files, and every lazy chunk runs', async (t) => {
  const imports = entriesOf('main', 'alone', 'addition').map(
    ({ name }) => `import 'fapiao-viewer${name === 'index' ? '' : `/${name}`}';`,
  );
  const loader = "import { _ } from 'fapiao-viewer'; window.start = _;";
  const dist = await buildWithVite(8, [...imports, loader].join('\n'));
  const { files } = weigh(dist);
  assert.ok(files.length <= MOST_FILES, `${files.length} files`);
  const { page } = await visitFolder(t, dist);
  const scripts = files.filter((file) => file.endsWith('.js') && LAZY_SCRIPT.test(readFileSync(file, 'utf8')));
  for (const script of scripts) await page.addScriptTag({ url: `assets/${basename(script)}` });
  const opened = await page.evaluate('Object.keys(document.fapiaoViewerChunks).filter((name) => start(name)).sort()');
  assert.deepEqual(
    opened,
    filesIn('pkg/scripts').map((file) => basename(file)),
  );
});

test('a lazy chunk that did not load is asked for again', async (t) => {
  const { page } = await visitFolder(
    t,
    await buildWithVite(8, "import * as lib from 'fapiao-viewer'; window.lib = lib;"),
  );
  await page.route('**/saving-*', (route) => route.abort());
  await page.reload();
  const detect = () => page.evaluate('lib.detectHost("Firefox/1").then(() => "fine", (error) => error.code)');
  assert.equal(await detect(), 'asset');
  await page.unrouteAll();
  assert.equal(await detect(), 'fine');
});

test('an app that only downloads ships no engine and no font', async () => {
  const script = "import { download } from 'fapiao-viewer/download'; onclick = () => download('a.pdf');";
  const emitted = weigh(await buildWithVite(8, script)).files.filter((file) => /\.(wasm|bin)$/.test(file));
  assert.deepEqual(
    emitted.map((file) => basename(file).split('-')[0]),
    ['download'],
  );
});

async function assertIsSlim(t, folder) {
  const { files, bytes } = weigh(folder);
  t.diagnostic(`${files.length} files, ${bytes} bytes`);
  assert.ok(bytes <= SLIM_BYTES, `${bytes} bytes`);
  assert.deepEqual(
    files.filter((file) => /\(c\) Fandol|GNU GENERAL PUBLIC/.test(readFileSync(file, 'latin1'))),
    [],
  );
  const { page, site } = await visitFolder(t, folder);
  for (const name of ['rail-gbk.pdf', 'rare-names.pdf', 'identity-unembedded.pdf', 'ofd-vat.ofd'])
    assert.deepEqual(await warningsOf(page, name), [], name);
  assert.ok((await warningsOf(page, 'japanese.pdf')).includes('asset'), 'what it cannot show, it says');
  assert.deepEqual(site.missing, []);
  await page.reload();
  await assertSavesAndScrolls(page);
}

test('the slim edition takes one line, in a bundler', async (t) => {
  await assertIsSlim(t, await buildWithVite(5.4, "import 'fapiao-viewer/slim';"));
});

test('the slim edition takes one line, for a script tag', async (t) => {
  const site = emptyFolder('slim');
  await exec(tools, 'node_modules/.bin/fapiao-viewer', ['copy-assets', '--slim', join(site, 'viewer')]);
  writeFileSync(join(site, 'invoice.pdf'), INVOICE.bytes);
  writeFileSync(join(site, 'index.html'), pageOf(`${TAG}<script type="module" src="viewer/pkg/index.js"></script>`));
  await assertIsSlim(t, site);
});

test('a bundler that emits no assets works with a copy, and without it the error says what to run', async (t) => {
  const body = '<pdf-viewer src="invoice.pdf" assets-base="viewer/"></pdf-viewer><script src="main.js"></script>';
  const app = makeApp("import 'fapiao-viewer';", '');
  await exec(app, moduleIn('esbuild/bin/esbuild'), ['main.js', '--bundle', '--outdir=public', '--log-level=error']);
  await exec(app, moduleIn('.bin/fapiao-viewer'), ['copy-assets', 'public/viewer']);
  writeFileSync(join(app, 'public/index.html'), pageOf(body));
  const { page } = await visitFolder(t, join(app, 'public'));
  await assertSavesAndScrolls(page);

  await page.context().route('**/viewer/**', (route) => route.fulfill({ status: 404 }));
  await page.addInitScript("addEventListener('error', (event) => { window.failure ??= event.detail; }, true)");
  await page.reload();
  const failure = await page.waitForFunction('window.failure && `${failure.code}: ${failure.message}`');
  assert.match(await failure.jsonValue(), /^asset: .*npx fapiao-viewer copy-assets DIR.*assets-base/);
});

test('a bundled app on file: shows the invoice, where fetch refuses and XMLHttpRequest works', async (t) => {
  const dist = await buildWithWebpack(5, "import 'fapiao-viewer';", { publicPath: './' });
  const browser = await launchChromium(['--allow-file-access-from-files']);
  const { page, problems } = await newPage(t, browser);
  t.after(() => browser.close());
  await page.addInitScript(() => (window.fetch = () => Promise.reject(new TypeError('Failed to fetch'))));
  await page.goto(pathToFileURL(join(dist, 'index.html')).href);
  await assertShowsInvoice(page);
  assert.equal((await page.evaluate(`${VIEWER}.document.invoice()`)).total, INVOICE.invoice.total);
  assert.deepEqual(problems, []);
});

for (const [version, suffix] of [
  [17, '-17'],
  [18, ''],
]) {
  test(`React ${version} shows a viewer whose hidden is false, and hides one whose hidden is true`, async (t) => {
    const script = `import React from 'react'; import dom from 'react-dom'; import { PdfThumbnail, PdfViewer } from 'fapiao-viewer/react';
      window.show = (hidden) => dom.render(
        React.createElement(PdfViewer, { src: 'invoice.pdf', hidden, 'aria-busy': false, 'data-react': React.version }),
        document.getElementById('app'));
      window.showThumbnail = () => new Promise((loaded) => dom.render(
        React.createElement(PdfThumbnail, { src: 'invoice.pdf', page: 1, onLoad: ({ detail }) => loaded(detail) }),
        document.getElementById('app')));
      show(false);`;
    const alias = { react: moduleIn(`react${suffix}`), 'react-dom': moduleIn(`react-dom${suffix}`) };
    const { page } = await visitFolder(t, await buildWithVite(4.5, script, { body: '<div id="app"></div>', alias }));
    assert.match(await page.getAttribute('pdf-viewer', 'data-react'), new RegExp(`^${version}\\.`));
    assert.equal(await page.getAttribute('pdf-viewer', 'aria-busy'), 'false');
    await page.evaluate('show(true)');
    assert.ok(await page.isHidden('pdf-viewer'));
    assert.deepEqual(await page.evaluate('showThumbnail()'), { page: 1, numPages: 1 });
  });
}

for (const [webpack, entry, binding] of [
  [4, 'vue2', 'v-model="page"'],
  [5, 'vue', ':page.sync="page"'],
]) {
  test(`Vue 2.6 binds the page with ${binding}, from fapiao-viewer/${entry} under webpack ${webpack}`, async (t) => {
    const template = `<main>
      <button id="first" @click="page = 1" /><button id="next" @click="$refs.viewer.nextPage()" />
      <output>{{ page }} / {{ pages }}</output>
      <pdf-viewer ref="viewer" src="invoice.pdf" ${binding} :zoom.sync="zoom" class="own" @load="pages = $event.detail.numPages">
        <template #toolbar><b>{{ zoom }}</b></template>
      </pdf-viewer>
      <pdf-thumbnail v-if="zoom === 2" src="invoice.pdf" loading="eager" :page="3" @load="thumbnail = $event.detail.page" />
      <i>{{ thumbnail }}</i></main>`;
    const script = `import Vue from 'vue'; import { PdfThumbnail, PdfViewer } from 'fapiao-viewer/${entry}';
      Vue.component('PdfViewer', PdfViewer);
      Vue.component('PdfThumbnail', PdfThumbnail);
      new Vue({ el: '#app', template: ${JSON.stringify(template)}, data: { page: 1, pages: 0, zoom: 'auto', thumbnail: 0 } });`;
    const resolve = { alias: { vue$: moduleIn('vue-2.6/dist/vue.esm.js') } };
    const dist = await buildWithWebpack(webpack, script, { body: '<div id="app"></div>', resolve });
    const { page } = await visitFolder(t, dist);
    await assertPageIsBound(page);
    await page.evaluate(`${VIEWER}.zoom = 2`);
    await eventually(async () => assert.equal(await page.textContent('.own > [slot=toolbar] b'), '2'));
    await eventually(async () => assert.equal(await page.textContent('main > i'), '3'));
  });
}

// It knows no "exports", so "browser" maps the paths that it tries.
test('webpack 4 finds and parses every entry', async () => {
  const script = SPECIFIERS.map((specifier) => `import '${specifier}';`).join('\n');
  await buildWithWebpack(4, script, { mode: 'none', externals: ['react', 'vue'] });
});
