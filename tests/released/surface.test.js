// Programs written against the first release, which between them use all that it promised. Nothing here may be
// changed to suit a later one: a release adds a file beside this.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/site.js';
import { button, DESKTOP, INVOICE, serve, SIX_PAGES, useBrowser } from '../viewer/harness.js';

const words = (text) => text.trim().split(/\s+/);
const delivered = (name) => `/tests/specimens/as-delivered/${name}.pdf`;
const expected = JSON.parse(readFileSync(join(root, INVOICE.replace('.pdf', '.json')))).invoice;
const kit = useBrowser({
  '/invoice.xml': serve(readFileSync(join(root, 'tests/facts/records/digital.xml'))),
  '/picture.png': serve(readFileSync(join(root, 'tests/ofd/fixtures/red-blue.png'))),
  '/dropped': (request) => request.socket.destroy(),
  '/huge': (_, response) => response.writeHead(200, { 'content-length': 2 ** 29 }).write('%PDF-'),
  '/never': () => {},
});

test('each entry has its exports', async () => {
  const saving = 'ViewerError configure detectHost download filenameFrom planDownload';
  const entries = {
    'fapiao-viewer': `${saving} defineElement engineMemory openDocument preload registerFont`,
    'fapiao-viewer/download': saving,
    'fapiao-viewer/pkg/index.js': 'openDocument download',
  };
  for (const [entry, names] of Object.entries(entries)) {
    const module = await import(entry);
    for (const name of words(names)) assert.equal(typeof module[name], 'function', `${entry}: ${name}`);
  }
  for (const entry of words('react vue pkg/fallback.js pkg/download.js pkg/custom-elements.json'))
    assert.ok(existsSync(new URL(import.meta.resolve(`fapiao-viewer/${entry}`))), entry);
});

test('a typed program still compiles', () => {
  const flags = words('--noEmit --strict --skipLibCheck --module esnext --moduleResolution bundler --target es2020');
  const args = ['node_modules/typescript/bin/tsc', ...flags, 'tests/released/program.ts'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  assert.deepEqual([stdout, status], ['', 0]);
});

test('a document answers every call', async () => {
  const page = await kit.blank();
  const got = await page.evaluate(async (url) => {
    const { configure, preload, openDocument, engineMemory } = window.lib;
    configure({ deviceFonts: false, assetsBase: '/' });
    await preload();
    let progress;
    const options = { httpHeaders: { 'x-a': 'b' }, withCredentials: true, password: '', onWarning() {} };
    const doc = await openDocument(url, {
      ...options,
      signal: new AbortController().signal,
      onProgress: (now) => (progress = now),
    });
    const invoice = await doc.invoice();
    const tile = await doc.renderTile(1, { scale: 1, rotation: 90, x: 0, y: 0, width: 8, height: 4 });
    const lists = [doc.warnings, await doc.links(1), await doc.outline(), await doc.attachments(), invoice.conflicts];
    const got = {
      invoice,
      summary: [doc.format, doc.numPages, progress.loaded === progress.total, (await engineMemory()) > 0],
      pictures: [
        (await doc.renderPage(1, { width: 300 })).width,
        (await doc.pageImage(1, { type: 'image/jpeg' })).type,
        tile.data.length,
      ],
      keys: [
        await doc.pageSize(1),
        (await doc.pageSizes())[0],
        (await doc.textLines(1))[0][0],
        (await doc.find(invoice.number))[0],
      ].map((value) => Object.keys(value).sort().join(' ')),
      text: await doc.text(1),
      fonts: await doc.fonts(1),
      areLists: lists.every(Array.isArray),
    };
    await doc.close();
    return { ...got, closed: await doc.text(1).catch(({ code }) => code) };
  }, INVOICE);
  for (const [name, value] of Object.entries(expected))
    assert.equal(got.invoice[name.replace('_id', 'Id')], value, name);
  assert.deepEqual(got.summary, ['pdf', 1, true, true]);
  assert.deepEqual(got.pictures, [300, 'image/jpeg', 8 * 4 * 4]);
  assert.deepEqual(got.keys, ['height width', 'height width', 'angle length size text x y', 'page rects']);
  assert.ok(got.text.includes(expected.seller) && got.areLists && got.invoice.sources.total);
  assert.ok(got.fonts.length > 0 && got.fonts.every(({ name, origin }) => name && origin));
  assert.equal(got.closed, 'aborted');
});

test('failures keep their codes', async () => {
  const cases = [
    ['/dropped', 'network'],
    ['/absent.pdf', 'http 404'],
    [delivered('empty'), 'empty'],
    [delivered('login-page'), 'not-a-document html'],
    [delivered('json-error'), 'not-a-document json'],
    ['/invoice.xml', 'not-a-document xml', { accept: [] }],
    ['/picture.png', 'not-a-document image', { accept: [] }],
    ['/LICENSE-MIT', 'not-a-document unknown'],
    [{ base64: btoa('%PDF-1.4\n%%EOF') }, 'damaged'],
    [delivered('aes256-password'), 'password-required'],
    [delivered('aes256-password'), 'password-wrong', { password: 'no' }],
    ['/huge', 'too-large'],
  ];
  const describe = async ([source, , options]) => {
    const error = await window.lib.openDocument(source, options).catch((thrown) => thrown);
    return (
      error instanceof window.lib.ViewerError && [error.code, error.status, error.received].filter(Boolean).join(' ')
    );
  };
  const page = await kit.blank();
  for (const one of cases) assert.equal(await page.evaluate(describe, one), one[1]);

  const lost = await kit.blank();
  await lost.evaluate(() => window.lib.configure({ assetsBase: '/nowhere/' }));
  assert.equal(await lost.evaluate(describe, [INVOICE]), 'asset');
  const old = await kit.blank(DESKTOP, { prepare: () => delete window.WebAssembly });
  assert.equal(await old.evaluate(describe, [INVOICE]), 'unsupported-browser');
});

test('the download helpers answer as they did', async () => {
  const page = await kit.blank();
  const got = await page.evaluate(async (url) => {
    const { detectHost, planDownload, filenameFrom, download } = await import('/pkg/download.js');
    const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Mobile/15E148 MicroMessenger/8.0.42';
    let saved;
    const result = await download(url, {
      filename: 'a.pdf',
      save: ({ filename, type, bytes, blob }) => void (saved = [filename, type, bytes.length === blob.size]),
    });
    return [
      await detectHost(userAgent),
      await planDownload({ userAgent }),
      await filenameFrom('attachment; filename=b.pdf'),
      result,
      saved,
    ];
  }, INVOICE);
  assert.deepEqual(got, [
    { app: 'wechat', os: 'ios' },
    { strategy: 'guide' },
    'b.pdf',
    { strategy: 'host' },
    ['a.pdf', 'application/pdf', true],
  ]);
});

test('the element keeps its attributes, properties, methods and events', async () => {
  const page = await kit.blank();
  const given = {
    page: 2,
    zoom: 'page-fit',
    rotation: 90,
    scrollMode: 'page',
    toolbar: 'pages download',
    lang: 'ja',
    theme: 'dark',
    loading: 'lazy',
    filename: 'a.pdf',
    publicUrl: '/public.pdf',
    miniProgramPage: '/pages/a',
    withCredentials: true,
    assetsBase: '/',
    src: SIX_PAGES,
  };
  const got = await page.evaluate(
    async ([given, locked, cut]) => {
      const viewer = window.mount({ httpHeaders: { 'x-a': 'b' }, strings: { download: 'Keep' }, save: () => true });
      for (const [name, value] of Object.entries(given)) viewer.setAttribute(name.replace(/[A-Z]/g, '-$&'), value);
      await window.next(viewer, 'load');
      const read = Object.fromEntries(Object.keys(given).map((name) => [name, viewer[name]]));
      const pages = [viewer.numPages, viewer.document.numPages];
      for (const move of [() => viewer.nextPage(), () => viewer.goToPage(5), () => viewer.previousPage()]) {
        move();
        await window.twoFrames();
        pages.push(viewer.page);
      }
      const scales = [viewer.scale];
      for (const zoom of ['zoomIn', 'zoomOut']) {
        viewer[zoom]();
        await window.twoFrames();
        scales.push(viewer.scale);
      }
      const results = [Array.isArray(await viewer.find('1')), await viewer.download(), typeof viewer.print];
      await window.next(Object.assign(viewer, { data: await (await fetch(locked)).blob() }), 'passwordrequest');
      await window.next(Object.assign(viewer, { password: '123456' }), 'load');
      await window.next(Object.assign(viewer, { src: cut }), 'warning');
      await window.next(Object.assign(viewer, { src: '/absent.pdf' }), 'error');
      const firstOf = (type) => Object.keys(window.detailsOf(type)[0] ?? {});
      return {
        read,
        pages,
        scales,
        results,
        details: Object.fromEntries(window.events.map(({ type }) => [type, firstOf(type)])),
      };
    },
    [given, delivered('aes256-password'), delivered('truncated')],
  );
  assert.deepEqual(got.read, given);
  assert.deepEqual(got.pages, [6, 6, 3, 5, 4]);
  assert.ok(got.scales[1] > got.scales[0] && got.scales[2] < got.scales[1]);
  assert.deepEqual(got.results, [true, { strategy: 'host' }, 'function']);
  const details = {
    load: 'numPages format',
    error: 'code message status',
    warning: 'code message',
    progress: 'loaded',
    pagechange: 'page numPages',
    zoomchange: 'zoom scale',
    pagerendered: 'page',
    passwordrequest: 'wrong',
    download: 'filename',
  };
  for (const [type, keys] of Object.entries(details))
    for (const key of words(keys)) assert.ok(got.details[type]?.includes(key), `${type}.${key}`);
});

test('the element keeps its parts, slots and variables', async () => {
  const page = await kit.blank();
  const shows = (...selectors) =>
    Promise.all(selectors.map((selector) => page.locator(selector).first().waitFor({ state: 'attached' })));
  const parts = (names) => shows(...words(names).map((name) => `[part~=${name}]`));
  const slots = (names) => shows(...words(names).map((name) => `slot[name=${name}]`));
  const open = (src, more) =>
    page.evaluate(([src, more]) => void Object.assign(window.viewer ?? window.mount({}), { src }, more), [src, more]);

  await open('/never').then(() => Promise.all([parts('loading'), slots('loading')]));
  await open('/absent.pdf').then(() => Promise.all([parts('error'), slots('error')]));
  await open(delivered('aes256-password')).then(() => parts('password'));
  await open(delivered('truncated')).then(() => parts('warning'));
  await open('/invoice.xml', { strings: { facts: 'Facts' } });
  await button(page, 'Facts').click();
  await parts('facts');
  await open(SIX_PAGES).then(() =>
    Promise.all([parts('toolbar button download viewport page'), slots('toolbar-start toolbar')]),
  );
  await page.evaluate(async () => window.viewer.find((await window.viewer.document.text(1)).slice(0, 2)));
  await parts('search match');
  await button(page, 'More').click();
  await parts('menu');
  await page.keyboard.press('Escape');
  await open(SIX_PAGES, { toolbar: 'sidebar', strings: { sidebar: 'Side' } });
  await button(page, 'Side').click();
  await parts('sidebar');

  const css = await page.evaluate(() =>
    window.viewer.shadowRoot.adoptedStyleSheets
      .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
      .join(),
  );
  for (const name of words('accent on-accent background surface text muted border highlight radius font page-shadow'))
    assert.match(css, new RegExp(`var\\(--pdf-viewer-${name}[,)]`));
});

test('the command keeps its flags', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'released-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const run = (line) =>
    spawnSync(
      process.execPath,
      [join(root, 'pkg/cli.js'), ...words(line).map((word) => (word === 'FILE' ? join(root, INVOICE) : word))],
      { cwd, encoding: 'utf8' },
    );
  const lines = [
    'render FILE -o a.png',
    'render FILE --output out --page all --width 50 --format jpeg --password x --jobs 1',
    'text FILE --page 1 --password x --jobs 1',
    'copy-assets copy',
    '-h',
    '--help',
    '-v',
    '--version',
  ];
  for (const line of lines) assert.equal(run(line).status, 0, line);
  for (const file of words('a.png out/digital-stamp-1.jpg copy/pkg/index.js'))
    assert.ok(existsSync(join(cwd, file)), file);
  const info = JSON.parse(run('info FILE --password x --jobs 1').stdout);
  for (const key of words('file format numPages pageSizes fonts attachments invoice warnings'))
    assert.ok(key in info, key);
  assert.deepEqual([run('info absent.pdf').status, run('info').status], [1, 2]);
});
