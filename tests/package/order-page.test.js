// examples/wechat-order, built and driven on a phone that imitates WeChat.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { HOSTS, openHost } from '../download/hosts.js';
import { launchChromium } from '../support/browser.js';
import { isRed, Picture } from '../support/picture.js';
import { root } from '../support/site.js';
import { exec, installExamples } from './support/install.js';
import { eventually, INVOICE, VIEWER } from './support/invoice.js';
import { freePort, startProgram } from './support/servers.js';

const SCREENSHOTS = join(root, 'test-output/order-page');

test('twenty orders have thumbnails, a preview in a popup, and a way to a mailbox from the guide', async (t) => {
  const app = join(await installExamples(), 'wechat-order');
  const run = (program, ...args) => exec(app, `../node_modules/.bin/${program}`, args);
  cpSync(join(root, INVOICE.url), join(app, 'public/invoice.pdf'));
  await run('vue-tsc');
  await run('vite', 'build');
  const args = ['preview', '--host=127.0.0.1', `--port=${await freePort()}`];
  const server = await startProgram('../node_modules/.bin/vite', args, { cwd: app, ready: /http:\S+\/\s/ });
  t.after(server.stop);
  const browser = await launchChromium();
  t.after(() => browser.close());

  const page = await openHost(browser, HOSTS.wechatAndroid, server.match[0].trim(), { deviceScaleFactor: 2 });
  page.setDefaultTimeout(120_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  mkdirSync(SCREENSHOTS, { recursive: true });
  const shoot = (name) => page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
  const thumbnails = page.locator('pdf-thumbnail');
  async function assertThumbnailHasSeal(index) {
    const picture = thumbnails.nth(index).locator('[part=picture]');
    await thumbnails.nth(index).scrollIntoViewIfNeeded();
    const shown = new Picture(await picture.screenshot(), (2 * 132) / INVOICE.page_sizes[0][0]);
    assert.ok(shown.share(INVOICE.seals[0].box, isRed) > 0.01);
  }

  await assertThumbnailHasSeal(0);
  assert.equal(await thumbnails.count(), 20);
  await thumbnails.nth(4).locator('[part=picture]').waitFor();
  await shoot('list');
  assert.equal(await thumbnails.last().evaluate(({ complete }) => complete), false, 'the far ones wait');
  await assertThumbnailHasSeal(19);

  await page.getByRole('button', { name: '订单 20260020 的发票' }).tap();
  await eventually(async () =>
    assert.equal((await page.evaluate(`${VIEWER}.document.invoice()`)).total, INVOICE.invoice.total),
  );
  await page.locator('[part~=download]').waitFor();
  await shoot('preview');
  await page.locator('[part~=download]').tap();
  const action = page.getByRole('dialog').getByRole('button', { name: '发送到邮箱' });
  await action.waitFor();
  await shoot('guide');
  await action.tap();
  await page.getByPlaceholder('name@example.com').fill('caiwu@example.com');
  await shoot('mail');
  await page.getByRole('button', { name: '发送', exact: true }).tap();
  await page.getByText('已发送').waitFor();
  await eventually(() => assert.match(server.log(), /order 20260020 to "caiwu@example\.com"/));
  assert.deepEqual([page.downloads, problems], [[], []]);
});
