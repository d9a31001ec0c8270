// Hostile files meet a limit, and take neither the page nor its other documents down with them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, beforeEach, test } from 'node:test';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { launchChromium, openPage } from '../support/browser.js';
import { onePage, stream } from '../support/pdf.js';
import { root, startSite } from '../support/site.js';

/** Makes the worker fail on a search for the failure's name, since no known file is left that does. */
const FAULTS = `addEventListener('message', ({ data }) => {
  const fault = data.name === 'find' && data.args[2];
  if (fault === 'hang') for (;;);
  if (fault === 'panic') data.name = 'no such export';
  if (fault === 'memory') data.args[2] = Object.defineProperty(new Uint8Array(), 'length', { value: 2 ** 30 });
});`;

function bomb(megabytes) {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const once = Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(megabytes).fill(block), deflateRawSync('')]);
  return stream(deflateSync(once), '/Filter [/FlateDecode /FlateDecode]');
}

const form = (content, next) =>
  stream(content, `/Subtype /Form /BBox [0 0 200 200] /Resources << /XObject << /X ${next} 0 R >> >>`);
const FILES = {
  bomb: onePage(bomb(4000)),
  cycle: onePage('0 0 200 200 re f /X Do', {
    resources: '/XObject << /X 5 0 R >> /Font 7 0 R',
    objects: [form('/X Do', 6), form('/X Do /X Do', 5), '8 0 R', '7 0 R'],
  }),
  vast: onePage('0 0 100000 100000 re f', { size: [100_000, 100_000] }),
  black: onePage('0 0 200 200 re f'),
};
const site = await startSite({
  ...Object.fromEntries(
    Object.entries(FILES).map(([name, bytes]) => [`/${name}`, (_, response) => response.end(bytes)]),
  ),
  '/pkg/worker.js': (_, response) =>
    response.setHeader('content-type', 'text/javascript').end(FAULTS + readFileSync(join(root, 'pkg/worker.js'))),
});
const browser = await launchChromium();
after(() => browser.close().then(site.close));

let page;
beforeEach(async () => {
  page = await openPage(browser, site);
  await page.evaluate(async () => {
    window.bystander = await window.lib.openDocument('/black');
    window.look = (doc, options = { width: 50 }) =>
      doc.renderPage(1, options).then(
        (canvas) => [
          canvas.getContext('2d').getImageData(25, 25, 1, 1).data[0] ? 'white' : 'black',
          ...doc.warnings.map(({ code }) => code),
        ],
        (error) => [error.code],
      );
  });
});
afterEach(() => page.context().close());

const look = (url, options) =>
  page.evaluate(async ([url, options]) => window.look(await window.lib.openDocument(url), options), [url, options]);
const assertBystanderLives = async () =>
  assert.deepEqual(await page.evaluate(() => window.look(window.bystander)), ['black']);

test('a decompression bomb is too large', async () => {
  assert.ok((await look('/bomb')).includes('too-large'));
  await assertBystanderLives();
});

test('a reference cycle costs only itself', async () => {
  assert.equal((await look('/cycle'))[0], 'black');
  await assertBystanderLives();
});

test('a 100,000-point page is drawn at a size that fits, and refused at one that does not', async () => {
  assert.deepEqual(await look('/vast'), ['black']);
  assert.deepEqual(await look('/vast', { scale: 1 }), ['too-large']);
});

for (const [fault, code] of Object.entries({ hang: 'timeout', panic: 'damaged', memory: 'too-large' })) {
  test(`after the fault "${fault}" the worker is replaced, and waiting work goes on`, async () => {
    await page.clock.install();
    let workers = 0;
    page.on('worker', () => workers++);
    await page.evaluate(async (fault) => {
      const doc = await window.lib.openDocument('/black');
      window.failure = doc.find(fault).then(
        () => doc.warnings[0].code,
        (error) => error.code,
      );
      await new Promise((resolve) => setTimeout(resolve, 500));
      window.waiting = window.look(window.bystander);
    }, fault);
    if (fault === 'hang') await page.clock.runFor(20_001);
    assert.deepEqual(await page.evaluate(() => Promise.all([window.failure, window.waiting])), [code, ['black']]);
    await assertBystanderLives();
    // A panic is tried on the baseline too.
    assert.equal(workers, fault === 'panic' ? 2 : 1);
  });
}
