// What the reader sees while a server stalls or fails, and that Try again then works.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, test } from 'node:test';
import { filesIn, root } from '../../scripts/lib/files.js';
import { fileServer } from '../ranges/scans.js';
import { rangeOf } from '../support/ranges.js';
import { specimenBytes } from '../support/specimens.js';
import { button, detailsOf, INVOICE, saved, serve, sharp, show, useBrowser } from '../viewer/harness.js';
import { answersWith, asOnDisk, drips, inTurn, neverAnswers, stallsHalfway } from './servers.js';

const BYTES = specimenBytes('digital-stamp.pdf');
const UNEMBEDDED = '/tests/specimens/vat-unembedded.pdf';

/** Pairs of a pattern for paths and the route that answers them. */
let faults = [];
const kit = useBrowser((path) => faults.find(([pattern]) => pattern.test(path))?.[1]);
afterEach(() => (faults = []));

const stallNotice = (page) => page.getByText('Still waiting for the server…');
const loaded = (page) => page.waitForFunction(() => window.detailsOf('load').length > 0);

/** A page whose clock for stalls stands still until `setSpeed`, so that the default limits can be tested. */
async function mounted(properties) {
  const prepare = `{
    const { setInterval } = window;
    window.speed = 0;
    window.setInterval = (run, ms) => {
      let passed = 0;
      return setInterval(() => {
        for (passed += 50 * window.speed; passed >= ms; passed -= ms) run();
      }, 50);
    };
  }`;
  const page = await kit.blank(undefined, { prepare });
  await page.evaluate((given) => void window.mount(given), properties);
  return page;
}

const setSpeed = (page, speed) => page.evaluate((value) => (window.speed = value), speed);

/** A viewer that says it is waiting for a file that the server withholds until `recover` is called. */
async function whenStalled(pattern, properties) {
  let isDown = true;
  const asked = new Promise((resolve) => {
    faults = [[pattern, (...exchange) => (isDown ? resolve() : asOnDisk(...exchange))]];
  });
  const page = await mounted(properties);
  await asked;
  await setSpeed(page, 5);
  await stallNotice(page).waitFor();
  // Not stopped: another of the files may yet arrive, which withdraws the notice for a while.
  await setSpeed(page, 1);
  return { page, recover: () => (isDown = false) };
}

const OWN_FILES = {
  'the core': [/core\.wasm/, INVOICE],
  "the worker's script": [/worker\.js/, INVOICE],
  'a font': [/^\/fonts\//, UNEMBEDDED],
  'a part that is fetched ahead': [/ofd\.wasm/, '/tests/specimens/ofd-digital.ofd'],
};

for (const [name, [pattern, src]] of Object.entries(OWN_FILES)) {
  test(`a stall of ${name} is told, and Try again asks for it anew`, async () => {
    const { page, recover } = await whenStalled(pattern, { src });
    recover();
    await button(page, 'Try again').click();
    await loaded(page);
    assert.deepEqual([await detailsOf(page, 'error'), await detailsOf(page, 'warning')], [[], []]);
  });
}

test('Try again also asks anew for a file that has been waited for only a moment', async () => {
  const { page, recover } = await whenStalled(/^\/fonts\/|\/(ofd|xml)\.wasm/, { src: UNEMBEDDED });
  await setSpeed(page, 0);
  const asked = page.waitForRequest(/ofd\.wasm/);
  const pages = page.evaluate(
    async (bytes) => (await (await import('/pkg/index.js')).openDocument(new Uint8Array(bytes))).numPages,
    [...specimenBytes('ofd-digital.ofd')],
  );
  await asked;
  const askedAgain = page.waitForRequest(/ofd\.wasm/);
  recover();
  await button(page, 'Try again').click();
  await askedAgain;
  assert.equal(await pages, 1);
});

test('a script that has stalled is asked for anew', async () => {
  const { page, recover } = await whenStalled(/scripts\/reading-/, { src: INVOICE });
  recover();
  await page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 5000;
  });
  await button(page, 'Try again').click();
  await page.locator('.text:not([aria-busy])').waitFor({ state: 'attached' });
  assert.equal(await stallNotice(page).count(), 0);
});

test('a stall of a part that the facts need leaves the page shown, and Try again brings them', async () => {
  const { page, recover } = await whenStalled(/invoice\.wasm/, { src: INVOICE });
  await loaded(page);
  recover();
  await button(page, 'Try again').click();
  await button(page, 'Invoice details').waitFor();
  assert.deepEqual(await detailsOf(page, 'warning'), []);
});

test('a stall of the core ends in a timeout that names it', async () => {
  const { page } = await whenStalled(/core\.wasm/, { src: INVOICE });
  await setSpeed(page, 100);
  await page.getByText('The server stopped answering').waitFor();
  const [{ code, waitingFor, message }] = await detailsOf(page, 'error');
  assert.deepEqual([code, waitingFor], ['timeout', 'asset']);
  assert.match(message, /core\.wasm/);
});

test("the worker's own request for a part may be slow, stuck or unanswered", async () => {
  const part = filesIn('pkg/engine').find((file) => /simd.*\/text\.wasm/.test(file));
  const bytes = readFileSync(join(root, part));
  const outcomeWith = async (mark, route, stallTimeout) => {
    const context = await kit.browser.newContext({ userAgent: mark });
    routes[mark] = route;
    const page = await context.newPage();
    await page.goto(kit.site.url);
    return page.evaluate(
      async ([src, stallTimeout]) => {
        const { configure, openDocument } = await import('/pkg/index.js');
        const doc = await openDocument(src);
        configure({ stallTimeout });
        return doc.text(1).then(
          (text) => text.includes('价税合计'),
          ({ code, waitingFor }) => `${code} ${waitingFor}`,
        );
      },
      [INVOICE, stallTimeout],
    );
  };
  const routes = {};
  faults = [[/text\.wasm/, (request, response) => routes[request.headers['user-agent']](request, response)]];
  const uncached = (route) => (request, response) => route(request, response.setHeader('cache-control', 'no-store'));
  const outcomes = await Promise.all([
    outcomeWith('slow', drips(bytes, 60, 100), 2000),
    outcomeWith('stuck', uncached(inTurn(stallsHalfway(bytes), serve(bytes)))),
    outcomeWith('unanswered', neverAnswers, 1000),
  ]);
  assert.deepEqual(outcomes, [true, true, 'timeout asset']);
});

test('a file that arrived cut is fetched again, past the cache, whether or not some of it shows', async () => {
  const page = await kit.blank();
  for (const share of [0.02, 0.9]) {
    const cut = answersWith(200, { 'cache-control': 'max-age=600' }, BYTES.subarray(0, BYTES.length * share));
    faults = [[/^\/cut/, inTurn(cut, serve(BYTES))]];
    await show(page, { src: `/cut-${share}.pdf` });
    await page.evaluate(() => (window.events.length = 0));
    await button(page, 'Try again').click();
    await loaded(page);
    await sharp(page);
    assert.deepEqual(await detailsOf(page, 'warning'), []);
  }
});

test('a large invoice whose rest cannot be fetched says so, and gets its facts on Try again', async () => {
  const end = BYTES.lastIndexOf('startxref');
  const padding = Buffer.from(`%${' '.repeat(5e6)}\n`);
  const server = fileServer(Buffer.concat([BYTES.subarray(0, end), padding, BYTES.subarray(end)]));
  const isLong = (request) => request.headers.range && rangeOf(request, server.file).body.length > 1e6;
  const busy = answersWith(503, { 'retry-after': 3600 });
  faults = [[/^\/large/, (...exchange) => (isLong(exchange[0]) ? busy : server)(...exchange)]];
  const page = await kit.open({ src: '/large.pdf' });
  const strip = page.locator('[part=warning]', { hasText: 'could not be fetched' });
  await strip.waitFor();
  faults = [[/^\/large/, server]];
  await strip.getByText('Try again').click();
  await button(page, 'Invoice details').waitFor();
});

test('an invoice is shown, checked and saved from a server that stalls, fails and recovers', async () => {
  const invoice = specimenBytes('signed/cms-sha256.pdf');
  let swallow;
  const asked = new Promise((resolve) => (swallow = resolve));
  let checkIsDown = true;
  faults = [
    [/^\/invoice/, inTurn(swallow, stallsHalfway(invoice), answersWith(503), serve(invoice))],
    [/signatures\.wasm/, (...exchange) => (checkIsDown ? answersWith(500) : asOnDisk)(...exchange)],
    [/download\.wasm/, inTurn((request) => request.socket.destroy(), asOnDisk)],
  ];
  const page = await mounted({ src: '/invoice.pdf' });
  await Promise.all([asked, page.evaluate(() => window.lib.preload())]);
  await setSpeed(page, 5);
  await stallNotice(page).waitFor();
  await setSpeed(page, 0);
  await button(page, 'Try again').click();

  await page.locator('[role=progressbar][aria-valuenow="50"]').waitFor();
  await setSpeed(page, 100);
  await page.getByText('The server stopped answering').waitFor();
  await setSpeed(page, 0);
  await button(page, 'Try again').click();
  await page.getByText('The server is busy (503)').waitFor();
  await button(page, 'Try again').click();
  await sharp(page);

  const unchecked = page.locator('[part=warning]:visible', { hasText: 'could not run' });
  await unchecked.waitFor();
  checkIsDown = false;
  await unchecked.getByText('Try again').click();
  await button(page, 'Invoice details').click();
  await page.locator('[data-signature=intact]').waitFor();
  assert.equal(await page.locator('[part=warning]:visible').count(), 0);
  assert.ok((await saved(page, () => button(page, 'Download').click())).bytes.equals(invoice));
  assert.deepEqual(
    (await detailsOf(page, 'error')).map(({ code }) => code),
    ['timeout', 'http'],
  );
});
