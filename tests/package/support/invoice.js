// What it means for a page to show an invoice, judged from a screenshot. `page` is Playwright's, or anything with its
// `evaluate(text)` and `screenshot()`.
import assert from 'node:assert/strict';
import { setTimeout as wait } from 'node:timers/promises';
import { isRed, Picture } from '../../support/picture.js';
import { specimens } from '../../support/specimens.js';

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 120_000);

/** It embeds no font, so it needs the worker, the engine, the fonts and a CMap. */
export const INVOICE = specimens().find(({ file }) => file === 'vat-unembedded.pdf');
export const VIEWPORT = { width: 1400, height: 1100 };
export const VIEWER = "document.querySelector('pdf-viewer')";

/** Tries a check until it passes, or throws its last failure. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await wait(150)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** `at` is where the page's corner lies in the picture, in points. */
export function assertIsInvoice(picture, invoice = INVOICE, at = [0, 0]) {
  const placed = (box) => box.map((edge, side) => edge + at[side % 2]);
  const blank = invoice.text.filter(
    ({ box }) => picture.share(placed(box), (...channels) => Math.min(...channels) < 200) < 0.02,
  );
  assert.deepEqual(
    blank.map(({ text }) => text),
    [],
    'every text has ink',
  );
  for (const { box } of invoice.seals) assert.ok(picture.share(placed(box), isRed) > 0.02, 'every seal is red');
  assert.equal(picture.scan(placed(invoice.qr.box)), invoice.qr.payload);
}

export async function assertShowsInvoice(page, invoice = INVOICE) {
  const state = `(() => {
    const viewer = ${VIEWER};
    const first = viewer.shadowRoot.querySelector('[part~=page]');
    if (!first) return { words: viewer.shadowRoot.lastElementChild.textContent };
    const { left, top, width } = first.getBoundingClientRect();
    return { left, top, width, ratio: devicePixelRatio, warnings: viewer.document.warnings };
  })()`;
  const warnings = await eventually(async () => {
    const { words, left, top, width, ratio, warnings } = await page.evaluate(state);
    assert.ok(width, `No page is shown: ${words}`);
    const scale = width / invoice.page_sizes[0][0];
    if (warnings.length === 0)
      assertIsInvoice(new Picture(await page.screenshot(), scale * ratio), invoice, [left / scale, top / scale]);
    return warnings;
  });
  assert.deepEqual(warnings, []);
}

/** A page of its own for the test `t`. `problems` gathers its errors and failed requests. */
export async function newPage(t, browser, options = {}) {
  const context = await browser.newContext({ viewport: VIEWPORT, ...options });
  t.after(() => context.close());
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
  );
  return { page, problems };
}
