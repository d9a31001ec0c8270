import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { buildDemo } from '../../scripts/lib/bundle.js';
import { specimenBytes } from '../support/specimens.js';
import { button, DESKTOP, useBrowser } from './harness.js';

const kit = useBrowser();
before(buildDemo);

const openDemo = () => kit.blank(DESKTOP, { path: '/www/', load: false });
const untilPages = (page, count) =>
  page.waitForFunction((pages) => document.querySelector('pdf-viewer').numPages === pages, count);

test('the demo shows a specimen that is picked and a file that is dropped', async () => {
  const page = await openDemo();
  await untilPages(page, 1);
  const files = await page.locator('#specimen option').evaluateAll((options) => options.map(({ value }) => value));
  for (const file of files.filter((name) => name !== 'missing.pdf')) assert.doesNotThrow(() => specimenBytes(file));
  await page.getByLabel('Specimen').selectOption('multi-page.pdf');
  await untilPages(page, 6);

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'mine.ofd'));
      return transfer;
    },
    [...specimenBytes('ofd-multi-page.ofd')],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await untilPages(page, 5);
  await page.getByLabel('Language').selectOption('zh-CN');
  await button(page, '下载').waitFor();
  assert.equal(await page.locator('#specimen :checked').textContent(), 'mine.ofd');
});

test('the WeChat preview answers Download with the guide', async () => {
  const page = await openDemo();
  await button(page, 'Preview in WeChat').click();
  const phone = page.frameLocator('iframe');
  await button(phone, 'Download').click();
  await phone
    .getByRole('dialog')
    .getByText(/digital-stamp\.pdf/)
    .first()
    .waitFor();
  await page.keyboard.press('Escape');
  await page.locator('#specimen').selectOption('ofd-digital.ofd');
  await phone.locator('pdf-viewer').evaluate((viewer) => void viewer.download({ as: 'pdf' }));
  await phone.getByRole('dialog').getByText('choose Save as PDF again').waitFor();
});
