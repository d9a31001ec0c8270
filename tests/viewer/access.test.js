import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { button, DESKTOP, PHONE, set, settle, show, SIX_PAGES, useBrowser } from './harness.js';

const kit = useBrowser({ '/never.pdf': () => undefined });
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

async function audit(page, state) {
  const violations = await page.evaluate(async () => {
    const { violations: found } = await window.axe.run(window.viewer, { resultTypes: ['violations'] });
    return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  assert.deepEqual(violations, [], state);
  const small = await page
    .locator('button:visible, input:visible, summary:visible, .plain:visible')
    .evaluateAll((all) =>
      all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
    );
  assert.deepEqual(small, [], `targets under 44 px: ${state}`);
}

for (const [theme, device] of Object.entries({ light: { ...PHONE, deviceScaleFactor: 1 }, dark: DESKTOP })) {
  test(`axe reports nothing and targets are 44 px in every state: ${theme}`, async () => {
    const page = await kit.open({ src: SIX_PAGES, theme }, { ...device, reducedMotion: 'reduce' });
    await page.addScriptTag({ path: AXE });
    await page.evaluate(() => window.viewer.find('清单'));
    await page.evaluate(() => window.viewer.document.invoice());
    await settle(page);
    if (device === DESKTOP) await button(page, 'Invoice details').click();
    await page.locator('.fact').first().click();
    await button(page, 'More').click();
    await audit(page, 'search, facts and menu');
    await page.keyboard.press('Escape');
    await button(page, 'Contents').click();
    for (const name of ['Pages', 'Outline', 'Files']) {
      await page.getByRole('tab', { name }).click();
      await audit(page, name);
    }
    for (const name of ['aes256-password', 'truncated', 'login-page']) {
      await show(page, { src: `/tests/specimens/as-delivered/${name}.pdf`, theme });
      await page.locator('[part=password], [part=error], [part=warning]:visible').first().waitFor();
      await audit(page, name);
    }
    await set(page, { src: '/never.pdf' });
    await audit(page, 'loading');
  });
}

test('the keyboard reaches everything in order, and a screen reader gets the text and the page', async () => {
  const page = await kit.open({ src: SIX_PAGES, zoom: 1 });
  await button(page, 'Invoice details').waitFor();
  const focused = () =>
    page.evaluate(() => {
      const element = window.viewer.shadowRoot.activeElement;
      return element.getAttribute('aria-label') ?? element.textContent;
    });
  const pressAll = async (keys) => {
    const visited = [];
    for (const key of keys) visited.push(await page.keyboard.press(key).then(focused));
    return visited.join('|');
  };
  assert.equal(
    await pressAll(Array(15).fill('Tab')),
    'Contents|Previous page|Page number|Next page|Zoom out|100%, zoom and fit|Zoom in|Invoice details|Search|Rotate|Print|More|Download|Document|Page 2',
  );
  assert.equal(
    await pressAll(['Enter', 'Shift+Tab', 'Shift+Tab', 'Enter', 'ArrowUp', 'ArrowDown', 'Escape']),
    'Document|Download|More|One page at a time|Full screen|One page at a time|More',
  );
  await page.getByRole('status').getByText('Page 2 of 6').waitFor({ state: 'attached' });
  await page.locator('[data-page="2"] .run span').first().waitFor({ state: 'attached' });
  assert.match((await page.getByRole('group', { name: 'Page 2' }).ariaSnapshot()).replaceAll(' ', ''), /清单第1页/);
});
