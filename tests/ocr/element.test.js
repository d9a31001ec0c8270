// Recognition in the element.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sendFile } from '../../scripts/lib/files.js';
import { button, DESKTOP, useBrowser } from '../viewer/harness.js';
import { testModels } from './models.js';

const PHOTO = '/tests/specimens/reading/photo-older-total.png';
const PATIENT = { timeout: 200_000 };
const models = testModels();
const model = (name) => [`/ocr/${name}`, (_, response) => sendFile(models, `/${name}`, response)];
const { blank } = useBrowser(Object.fromEntries(['det/inference.onnx', 'rec/inference.onnx'].map(model)));
const fact = (page, field) => page.locator(`[data-field="${field}"]`);

async function openWithModels() {
  const page = await blank(DESKTOP);
  await page.evaluate(() => window.lib.configure({ ocr: { models: '/ocr/' } }));
  await page.evaluate((src) => window.next(window.mount({ src, lang: 'en' }), 'load'), PHOTO);
  await page.evaluate(() => void (window.viewer.panel = 'facts'));
  await fact(page, 'number').waitFor();
  await page.locator('.recognizing').waitFor();
  return page;
}

test("the QR code's facts come first, then the rest with its doubts marked, and the text can be found", async () => {
  const page = await openWithModels();
  assert.equal(await fact(page, 'total').count(), 0);
  await fact(page, 'total').waitFor(PATIENT);
  assert.match(await fact(page, 'total').textContent(), /¥386\.25/);
  assert.match(await fact(page, 'seller').textContent(), /虚构寅销售有限公司Check/);
  assert.equal((await page.evaluate(() => window.viewer.find('虚构寅销售'))).length, 1);
  assert.equal(await page.locator('.recognizing, [part="warning"]:visible').count(), 0);
});

test('Stop leaves the facts of the QR code, with no warning', async () => {
  const page = await openWithModels();
  await button(page, 'Stop').click();
  await page.locator('.recognizing').waitFor({ state: 'detached' });
  assert.equal((await page.evaluate(() => window.viewer.find('虚构寅销售'))).length, 0);
  assert.deepEqual(
    [await fact(page, 'number').count(), await page.locator('[part="warning"]:visible').count()],
    [1, 0],
  );
});
