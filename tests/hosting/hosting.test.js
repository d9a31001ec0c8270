import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { contentType } from '../../scripts/lib/files.js';
import { assertShowsInvoice, INVOICE, newPage, VIEWER } from '../package/support/invoice.js';
import { launchChromium } from '../support/browser.js';
import { rangeOf } from '../support/ranges.js';
import { root, startSite } from '../support/site.js';

/** The policies that docs/hosting.md gives, in its order: one origin, then assets on another. */
const POLICIES = readFileSync(join(root, 'docs/hosting.md'), 'utf8').match(/(?<=^Content-Security-Policy: ).*/gm);
const CORS = { 'access-control-allow-origin': '*' };

const browser = await launchChromium();
after(() => browser.close());

/** Serves the checkout, ignoring Range. `alter(answer, path, request)` may change the `status`, `headers` or `body` of any answer. */
async function host(t, { alter = () => {}, script = '/pkg/index.js', attributes = '' } = {}) {
  const html = `<!doctype html><link rel="icon" href="/docs/hosting.md">
    <pdf-viewer src="${INVOICE.url}" ${attributes}></pdf-viewer><script type="module" src="${script}"></script>`;
  const site = await startSite((path) => (request, response) => {
    const page = { status: 200, headers: { 'content-type': 'text/html' }, body: html };
    const file = join(root, path);
    const answer =
      path === '/'
        ? page
        : existsSync(file)
          ? { status: 200, headers: { 'content-type': contentType(file) }, body: readFileSync(file) }
          : { status: 404, headers: {} };
    alter(answer, path, { request, page });
    if (answer.status) response.writeHead(answer.status, answer.headers).end(answer.body);
    else request.socket.destroy();
  });
  t.after(site.close);
  return site;
}

async function visit(t, site) {
  const { page, problems } = await newPage(t, browser);
  await page.addInitScript(() => {
    for (const type of ['error', 'warning'])
      addEventListener(type, ({ detail }) => (window.trouble ??= detail && `${detail.code}: ${detail.message}`), true);
  });
  await page.goto(site.url);
  return { page, problems };
}

const troubleOn = async (page) => (await page.waitForFunction(() => window.trouble)).jsonValue();

/** The first page, and then what loads later: a part of the engine, and the download module. */
async function assertAllWorks(t, site) {
  const { page, problems } = await visit(t, site);
  await assertShowsInvoice(page);
  assert.equal((await page.evaluate(`${VIEWER}.document.invoice()`)).total, INVOICE.invoice.total);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('[part~=download]')]);
  assert.ok(readFileSync(await download.path()).equals(INVOICE.bytes));
  return problems;
}

const setHeaders = (headers) => (answer) => Object.assign(answer.headers, headers);

test('wasm and fonts may come with any type', async (t) => {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  const alter = (answer, path) => /\.(wasm|bin|pdf)$/.test(path) && setHeaders(headers)(answer);
  assert.deepEqual(await assertAllWorks(t, await host(t, { alter })), []);
});

function honourRange(answer, request) {
  const { status, headers, body } = rangeOf(request, answer.body);
  Object.assign(answer, { status, body, headers: { ...answer.headers, ...headers } });
}

function compress(answer) {
  answer.body = gzipSync(answer.body);
  answer.headers['content-encoding'] = 'gzip';
}

/** What servers do with Range, each as a change to the answer for a `.bin` file. */
const SERVERS = {
  'honours Range': honourRange,
  'compresses the range that it sends': (answer, request) => (honourRange(answer, request), compress(answer)),
  'compresses, and so ignores Range': compress,
  'cuts the range out of the compressed file': (answer, request) => (compress(answer), honourRange(answer, request)),
  'refuses Range': (answer, request) => request.headers.range && (answer.status = 416),
  'honours Range for the probe alone': (answer, request) =>
    /range\.bin/.test(request.url) && honourRange(answer, request),
};

for (const [behaviour, change] of Object.entries(SERVERS)) {
  test(`a server that ${behaviour}`, async (t) => {
    const alter = (answer, path, { request }) => path.endsWith('.bin') && change(answer, request);
    await assertShowsInvoice((await visit(t, await host(t, { alter }))).page);
  });
}

test('in a sandbox, whose origin is not that of its address', async (t) => {
  const alter = setHeaders({ ...CORS, 'content-security-policy': 'sandbox allow-scripts' });
  const { page } = await visit(t, await host(t, { alter }));
  assert.equal(await page.evaluate('origin'), 'null');
  await assertShowsInvoice(page);
  assert.equal((await page.evaluate(`${VIEWER}.document.invoice()`)).total, INVOICE.invoice.total);
});

test('even with the type of a web page, which some servers give to whatever they do not know', async (t) => {
  const alter = (answer, path) => /\.(wasm|bin)$/.test(path) && setHeaders({ 'content-type': 'text/html' })(answer);
  assert.deepEqual(await assertAllWorks(t, await host(t, { alter })), []);
});

test('the documented policy for one origin is enough', async (t) => {
  const site = await host(t, { alter: setHeaders({ 'content-security-policy': POLICIES[0] }) });
  assert.deepEqual(await assertAllWorks(t, site), []);
});

test('a policy that forbids WebAssembly or the worker is named', async (t) => {
  for (const [policy, cause] of [
    ["script-src 'self'", /^unsupported-browser: .*wasm-unsafe-eval/],
    ["worker-src 'none'", /^asset: .*worker-src/],
  ]) {
    const { page } = await visit(t, await host(t, { alter: setHeaders({ 'content-security-policy': policy }) }));
    assert.match(await troubleOn(page), cause);
  }
});

test('the whole package may be on another origin, under the documented policy', async (t) => {
  const cdn = await host(t, { alter: setHeaders(CORS) });
  const alter = setHeaders({ 'content-security-policy': POLICIES[1].replaceAll('https://cdn.example.com', cdn.url) });
  const site = await host(t, { script: `${cdn.url}/pkg/index.js`, alter });
  assert.deepEqual(await assertAllWorks(t, site), []);
  assert.deepEqual(
    site.requests.filter((path) => /^\/(pkg|fonts|cmaps)/.test(path)),
    [],
  );
});

test('assets-base may name another origin', async (t) => {
  const cdn = await host(t, { alter: setHeaders(CORS) });
  const site = await host(t, { attributes: `assets-base="${cdn.url}"` });
  assert.deepEqual(await assertAllWorks(t, site), []);
  assert.deepEqual(
    site.requests.filter((path) => /\.(wasm|bin)$|worker/.test(path)),
    [],
  );
});

test('another origin without CORS headers is named', async (t) => {
  const { page } = await visit(t, await host(t, { attributes: `assets-base="${(await host(t)).url}"` }));
  assert.match(await troubleOn(page), /^asset: .*CORS/);
});

test('a server that answers unknown paths with index.html', async (t) => {
  let missing = /^$/;
  const alter = (answer, path, { page }) =>
    (answer.status === 404 || missing.test(path)) && Object.assign(answer, page);
  const site = await host(t, { alter });
  assert.deepEqual(await assertAllWorks(t, site), []);

  for (const [pattern, trouble] of [
    [/core\.wasm/, /^asset: .*core\.wasm.*web page.*copy-assets/],
    [/worker\.js/, /^asset: .*worker\.js.*copy-assets/],
    [/^\/fonts/, /^asset: .*fonts\//],
    [/\.pdf$/, /^not-a-document: /],
  ]) {
    missing = pattern;
    assert.match(await troubleOn((await visit(t, site)).page), trouble);
  }
});

for (const [failure, status] of [
  ['is refused', 503],
  ['is dropped', 0],
]) {
  test(`the first request for every asset ${failure}, and nobody notices`, async (t) => {
    const failed = new Set();
    const alter = (answer, path) => {
      if (/\.(wasm|bin)$|worker\.js/.test(path) && !failed.has(path)) answer.status = status;
      failed.add(path);
    };
    await assertAllWorks(t, await host(t, { alter }));
  });
}

for (const asset of [/core\.wasm/, /^\/fonts/]) {
  test(`after a longer failure of ${asset.source}, Retry shows the invoice`, async (t) => {
    let isDown = true;
    const alter = (answer, path) => isDown && asset.test(path) && (answer.status = 503);
    const { page } = await visit(t, await host(t, { alter }));
    assert.match(await troubleOn(page), /^asset: /);
    isDown = false;
    await page.getByRole('button', { name: /try again|retry/i }).click();
    await assertShowsInvoice(page);
  });
}
