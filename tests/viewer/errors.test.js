// What the error screen says, and what it offers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { answersWith } from '../network/servers.js';
import { onePage } from '../support/pdf.js';
import { specimenBytes } from '../support/specimens.js';
import {
  button,
  CLIPBOARD,
  clipboard,
  DESKTOP,
  detailsOf,
  INVOICE,
  PHONE,
  serve,
  show,
  useBrowser,
} from './harness.js';

const AS_DELIVERED = '/tests/specimens/as-delivered';
const LOCK = '/Encrypt << /Filter /Adobe.PubSec /SubFilter /adbe.pkcs7.s5 /V 4 >>';
const kit = useBrowser({
  '/refused': answersWith(401, {}, '{"error":"Unauthorized"}'),
  '/thrown': answersWith(200, {}, '{"code":500,"msg":"java.lang.NullPointerException"}'),
  '/office': serve(zipSync({ '[Content_Types].xml': Buffer.from('<Types/>'), 'xl/workbook.xml': Buffer.from('<a/>') })),
  '/busy': answersWith(429),
  '/dropped': (request) => request.socket.destroy(),
  '/huge': (request, response) => response.writeHead(200, { 'content-length': 3e8 }).write('%PDF-1.7'),
  '/damaged': serve(specimenBytes('digital-stamp.pdf').subarray(0, 200)),
  '/locked': serve(Buffer.from(onePage('').toString('latin1').replace('/Root', `${LOCK} /Root`), 'latin1')),
});

const lines = (page) => page.getByRole('alert').locator('p').allTextContents();
const offered = (page) => page.locator('.state :is(button, a):visible').allTextContents();

test("a server's own words stand beneath ours", async () => {
  const page = await kit.open({ src: '/refused', lang: 'zh-CN' });
  assert.deepEqual((await lines(page)).slice(1), ['服务器拒绝访问（401），请重新登录。', '服务器提示：Unauthorized']);
  await show(page, { src: '/thrown', lang: 'zh-CN' });
  assert.match((await lines(page)).join('|'), /JSON 消息.*\|服务器提示：java\.lang/);
});

test('a file is called what it is', async () => {
  const page = await kit.open({ src: '/locked' });
  assert.equal((await detailsOf(page, 'error'))[0].code, 'certificate-required');
  assert.match((await lines(page))[1], /locked with a certificate/);
  await show(page, { src: '/office' });
  assert.match((await lines(page))[1], /office document/);
  await show(page, { src: '/busy' });
  assert.match((await lines(page))[1], /busy \(429\)/);
  await show(page, { src: `${AS_DELIVERED}/login-page.pdf` });
  assert.match((await lines(page))[1], /sign in/);
  await page.evaluate(() => (window.viewer.data = new File(['<!doctype html><p>Saved page'], 'a.html')));
  await page.getByRole('alert').getByText('This is a web page, not a PDF or OFD.').waitFor();
});

test('one button leads, and the link is folded away', async () => {
  const page = await kit.blank({ ...DESKTOP, ...CLIPBOARD });
  await page.route('**/core.wasm', (route) => route.abort());
  await show(page, { src: INVOICE });
  await page.getByText('Other ways').waitFor();
  assert.deepEqual(await offered(page), ['Try again', 'Download']);
  assert.deepEqual(await page.locator('.state .primary').allTextContents(), ['Try again']);
  await page.getByText('Other ways').click();
  await button(page, 'Copy link').click();
  assert.equal(await clipboard(page), kit.site.url + INVOICE);
});

test('a toolbar without Download holds on every other screen', async () => {
  const page = await kit.blank(DESKTOP, { prepare: () => (window.print = () => undefined) });
  await show(page, { src: '/damaged' });
  assert.deepEqual(await offered(page), ['Try again', 'Download']);
  for (const src of ['/damaged', '/huge', '/dropped', `${AS_DELIVERED}/aes256-password.pdf`]) {
    await show(page, { src, toolbar: 'zoom print' });
    await page.locator('.state:not(.loading)').waitFor();
    await page.evaluate(() => window.twoFrames());
    assert.doesNotMatch(
      await page.locator('.state').innerHTML(),
      />Download<|Open the file|Copy link|127\.0\.0\.1/,
      src,
    );
  }
  await show(page, { src: INVOICE, toolbar: 'zoom print' });
  await button(page, 'Print').click();
  await page.locator('.toast', { hasText: 'If nothing prints' }).waitFor();
  assert.equal(await page.locator('.toast button').count(), 0);
});

test('a tap on "Copied" reaches the fact beneath it', async () => {
  const page = await kit.open({ src: INVOICE }, { ...PHONE, ...CLIPBOARD, deviceScaleFactor: 1 });
  const rows = page.locator('[part=facts] button:has(.said)');
  await rows.first().tap();
  const { x, y, width, height } = await page.locator('.toast').boundingBox();
  await page.evaluate(() =>
    window.viewer.shadowRoot.addEventListener('click', ({ target }) => (window.hit = !target.closest('.toast')), true),
  );
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  assert.equal(await (await page.waitForFunction(() => window.hit?.toString())).jsonValue(), 'true');
});
