import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { formFile, savedKinds, savedValues, seal } from '../editing/support.js';
import { emptyFolder } from '../package/support/install.js';
import { assertShowsInvoice, eventually, INVOICE, VIEWER } from '../package/support/invoice.js';
import { root, startSite } from '../support/site.js';
import { specimens } from '../support/specimens.js';
import { serve } from '../viewer/harness.js';
import { firefox, oldChromium, webkit } from './drivers.js';

const BROWSERS = {
  'Chromium 69': [(...args) => oldChromium(69, ...args), /Chrome\/69\./],
  'Chromium 86': [(...args) => oldChromium(86, ...args), /Chrome\/86\./],
  WebKit: [webkit, /Version\/.* Safari\//],
  Firefox: [firefox, /Firefox\//],
};
const OFD = specimens().find(({ file }) => file === 'ofd-vat.ofd');
const SCREENSHOTS = join(root, 'test-output/browsers');
// A strict policy. Before version 97, Chromium allows WebAssembly only with 'unsafe-eval'.
const policyFor = (agent) =>
  `default-src 'self'; script-src 'self' '${/Chrome\/(69|86)/.test(agent) ? 'unsafe-eval' : 'wasm-unsafe-eval'}'`;

const [DOCUMENTED_POLICY] = /(?<=^Content-Security-Policy: ).*/m.exec(
  readFileSync(join(root, 'docs/hosting.md'), 'utf8'),
);

const pageUnder = (policy, filename) => (request, response) =>
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy(request.headers['user-agent']),
  }).end(`<!doctype html><html lang="zh-CN"><pdf-viewer src="${INVOICE.url}" filename="${filename}"></pdf-viewer>
        <script type="module" src="/pkg/index.js"></script>`);

const site = await startSite({
  '/': pageUnder(policyFor, 'invoice.pdf'),
  '/form.pdf': serve(formFile()),
  '/seal.png': serve(seal(), 'image/png'),
  '/documented': pageUnder(() => DOCUMENTED_POLICY, 'documented.pdf'),
});
after(site.close);

async function press(browser, selector = '[part~=download]') {
  const [x, y] = await browser.evaluate(`(() => {
    const { left, top, width, height } = ${VIEWER}.shadowRoot.querySelector('${selector}').getBoundingClientRect();
    return [left + width / 2, top + height / 2].map(Math.round);
  })()`);
  await browser.click(x, y);
}

for (const [name, [start, agent]] of Object.entries(BROWSERS)) {
  test(name, { skip: process.platform !== 'linux' && 'these builds are for Linux' }, async (t) => {
    const folder = emptyFolder('browser');
    const stops = [];
    t.after(async () => {
      for (const stop of stops.reverse()) await stop();
      rmSync(folder, { recursive: true, maxRetries: 5 });
    });
    const browser = await start(folder, stops);
    await browser.goto(site.url);
    assert.match(await browser.evaluate('navigator.userAgent'), agent);

    await t.test('shows a PDF invoice', async () => {
      await assertShowsInvoice(browser).finally(async () => {
        mkdirSync(SCREENSHOTS, { recursive: true });
        writeFileSync(join(SCREENSHOTS, `${name}.png`), await browser.screenshot());
      });
    });
    await t.test('reads its facts and searches it', async () => {
      assert.equal((await browser.evaluate(`${VIEWER}.document.invoice()`)).total, INVOICE.invoice.total);
      assert.equal((await browser.evaluate(`${VIEWER}.find('${INVOICE.invoice.buyer}')`)).length, 1);
    });
    await t.test('downloads it', async () => {
      await press(browser);
      await eventually(() => {
        assert.deepEqual(readdirSync(join(folder, 'Downloads')), ['invoice.pdf']);
        assert.ok(readFileSync(join(folder, 'Downloads/invoice.pdf')).equals(INVOICE.bytes));
      });
    });
    await t.test('shows an OFD invoice', async () => {
      await browser.evaluate(`${VIEWER}.src = '${OFD.url}'`);
      await assertShowsInvoice(browser, OFD);
    });
    await t.test('fills in a form, signs, stamps and saves it', async () => {
      const settings = { src: '/form.pdf', filename: 'form.pdf', editable: 'forms ink stamp', zoom: 'page-fit' };
      const edits = { fields: { name: '张三', code: 'A1中', remarks: '第一行\n第二行', city: 'SH' } };
      await browser.evaluate(`void Object.assign(${VIEWER}, ${JSON.stringify({ ...settings, edits })})`);
      // Under this policy, old browsers get the styles a moment later.
      const position = `getComputedStyle(${VIEWER}.shadowRoot.querySelector('.widget')).position`;
      await eventually(async () => assert.equal(await browser.evaluate(position), 'absolute'));
      await browser.evaluate('new Promise((done) => setTimeout(done, 300))');
      for (const selector of ['[type=checkbox]', '.sign-here', '.pad-paper', '.pad .primary'])
        await eventually(() => press(browser, selector));
      await browser.evaluate(`${VIEWER}.placeStamp({ source: '/seal.png' })`);
      await eventually(() => browser.evaluate(`${VIEWER}.shadowRoot.querySelector('.pictured *').tagName`));
      writeFileSync(join(SCREENSHOTS, `${name} form.png`), await browser.screenshot());
      await press(browser);
      await eventually(() => {
        const bytes = readFileSync(join(folder, 'Downloads/form.pdf'));
        const { name: typed, agree } = savedValues(bytes);
        assert.deepEqual([typed, agree, savedKinds(bytes)], ['张三', 'Yes', ['Ink', 'Stamp']]);
      });
    });
    if (!name.startsWith('Chromium')) return;
    await t.test('saves it under the documented policy, whose wasm-unsafe-eval it does not know', async () => {
      await browser.goto(`${site.url}/documented`);
      const button = '[part~=download], [part=error] .primary';
      const isReady = `location.pathname === '/documented' && !!${VIEWER}.shadowRoot.querySelector('${button}')`;
      await eventually(async () => assert.ok(await browser.evaluate(isReady)));
      await press(browser, button);
      await eventually(() => assert.ok(readFileSync(join(folder, 'Downloads/documented.pdf')).equals(INVOICE.bytes)));
    });
  });
}
