// examples/contract, built and read through as a person would.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { scribble } from '../editing/support.js';
import { root } from '../support/site.js';
import { assertNear, button, pageBox } from '../viewer/harness.js';
import { browser, SUB_PATH } from './support/apps.js';
import { exec, installExamples } from './support/install.js';
import { eventually, newPage } from './support/invoice.js';
import { serveFolder } from './support/servers.js';

test('a contract flows in the page, has its own toolbar and a pin, and is signed only at its end', async (t) => {
  const app = join(await installExamples(), 'contract');
  await exec(app, '../node_modules/.bin/vue-tsc', []);
  await exec(app, '../node_modules/.bin/vite', ['build', `--base=${SUB_PATH}`]);
  const site = await serveFolder(join(app, 'dist'), SUB_PATH);
  t.after(site.close);
  const { page, problems } = await newPage(t, browser, { viewport: { width: 1100, height: 700 } });
  page.on('download', () => problems.push('the file was saved'));
  await page.goto(site.url + SUB_PATH);
  const shows = (id, text) => eventually(async () => assert.equal(await page.textContent(id), text));
  const agreement = page.getByRole('checkbox');

  await shows('#page', '1 / 4');
  await shows('#zoom', '125%');
  assert.ok((await page.locator('pdf-viewer').boundingBox()).height > 4 * 1400);
  await page.getByText('软件维护服务合同').waitFor();
  await page.keyboard.press('Control+s');
  const toast = await page.locator('.toast', { hasText: '已禁用' }).boundingBox();
  assert.ok(toast.y + toast.height < 700 - 52, 'the notice is above the bottom bar');

  await page.getByPlaceholder('查找').fill('违约金');
  await page.keyboard.press('Enter');
  await shows('#found', '1 / 2');
  await button(page, '下一个').click();
  await shows('#found', '2 / 2');
  await shows('#page', '3 / 4');
  const match = await page.locator('mark.current').boundingBox();
  assert.ok(match.y > 52 && match.y < 630, 'the match is between the bars');

  await button(page, '批注').click();
  await page.mouse.click(match.x, match.y);
  await page.getByRole('dialog').getByRole('textbox').fill('请改为半期');
  await button(page, '添加').click();
  const pinOnPage = async () => {
    const [pin, paper] = [await page.locator('.pin').boundingBox(), await pageBox(page, 3)];
    return [pin.x + pin.width / 2 - paper.x, pin.y + pin.height / 2 - paper.y].map((at) => (at * 595) / paper.width);
  };
  const before = await pinOnPage();
  // The match is the 26th character of a line of 12 pt that starts at 72 pt.
  assertNear(before[0], 72 + 25 * 12, 4);
  await button(page, '缩小').click();
  await shows('#zoom', '100%');
  (await pinOnPage()).forEach((at, axis) => assertNear(at, before[axis], 1));
  await page.locator('.pin').click();
  await page.getByText('请改为半期').waitFor();
  await page.screenshot({ path: join(root, 'test-output/contract-page.png') });

  assert.ok(await agreement.isDisabled());
  await eventually(async () => {
    await page.mouse.wheel(0, 500);
    assert.ok(await agreement.isEnabled());
  });
  await shows('#page', '4 / 4');
  await page.getByText('我已阅读并同意').click();
  assert.ok(await button(page, '确认').isDisabled());
  await button(page, '签字').click();
  await scribble(page);
  await button(page, '完成').click();
  await button(page, '盖章').click();
  const seal = await page.getByRole('group', { name: '图片' }).boundingBox();
  assertNear(seal.width, (42 / 25.4) * 96, 1, 'the seal at 100%');
  await page.screenshot({ path: join(root, 'test-output/contract-signed.png') });
  await button(page, '确认').click();
  await page.getByText(/已确认（\d+ KB）/).waitFor();
  assert.equal(await page.locator('pdf-viewer').evaluate(({ unsaved }) => unsaved), false);
  assert.deepEqual(problems, []);
});
