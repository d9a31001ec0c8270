// Uses examples/expense-form as an employee would.
import assert from 'node:assert/strict';
import { specimenBytes } from '../../support/specimens.js';
import { eventually, newPage, VIEWER } from './invoice.js';
import { serveFolder } from './servers.js';

export async function assertExpenseFormWorks(t, browser, folder) {
  const site = await serveFolder(folder, '/expenses/');
  t.after(site.close);
  const { page, problems } = await newPage(t, browser);
  await page.goto(`${site.url}/expenses/`);
  const upload = (file) => page.setInputFiles('#file', { name: 'upload', mimeType: '', buffer: specimenBytes(file) });
  const submit = page.getByRole('button', { name: '提交' });
  async function assertRefused(file, reason) {
    await upload(file);
    await page.locator('#problems li', { hasText: reason }).waitFor();
    assert.ok(await submit.isDisabled());
  }

  const { invoice, text } = JSON.parse(specimenBytes('digital-stamp.json'));
  await upload('digital-stamp.pdf');
  await eventually(async () => assert.ok(await submit.isEnabled()));
  for (const field of ['number', 'date', 'buyer', 'seller', 'total']) {
    assert.equal(await page.inputValue(`[name=${field}]`), invoice[field]);
  }

  await page.focus('[name=seller]');
  const highlights = await page.evaluate(`${VIEWER}.highlights`);
  const focused = highlights.filter(({ color }) => color === 'tomato');
  const printed = text.find((line) => line.text === invoice.seller).box;
  assert.deepEqual([highlights.length, focused.length], [5, 1]);
  focused[0].rect.forEach((edge, index) => assert.ok(Math.abs(edge - printed[index]) < 1, `${edge} of ${printed}`));

  await submit.click();
  assert.equal(await page.textContent('form > [role=status]'), `已提交 ¥${invoice.total}`);
  await assertRefused('digital-stamp.pdf', '已经报销过');
  await assertRefused('reading/narrow-spaces.pdf', '购买方');
  await assertRefused('facts/merged.pdf', '请逐张提交');
  assert.deepEqual(problems, []);
}
