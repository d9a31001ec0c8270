import assert from 'node:assert/strict';
import { eventually } from '../../package/support/invoice.js';
import { manyPages } from '../../support/pdf.js';
import { specimenBytes } from '../../support/specimens.js';
import { serve } from '../../viewer/harness.js';

export const routes = { '/forty.pdf': serve(manyPages(40)) };

const pagesText = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => `Page ${from + index}`).join('\n');
/** Where `manyPages` writes, in points. */
const HEADING = { box: [72, 104, 224, 148], width: 595 };

export default async function selection(t, browser) {
  /** The two ends of a box on the screen, at half its height. */
  const endsOf = ({ box, width }, page = 1) =>
    browser.until(
      ([left, top, right, bottom], points, number) => {
        const paper = window.viewer.shadowRoot.querySelector(`[data-page="${number}"] .text:not([aria-busy])`);
        const shown = paper?.getBoundingClientRect();
        const at = (x) => [
          shown.x + (x * shown.width) / points,
          shown.y + ((top + bottom) / 2) * (shown.width / points),
        ];
        return shown && [at(left), at(right)];
      },
      box,
      width,
      page,
    );
  const shifted = ([x, y], right, down = 0) => [x + right, y + down];

  async function openInvoice(name, properties) {
    const { text, invoice, page_sizes: sizes } = JSON.parse(specimenBytes(`${name}.json`));
    await browser.open({ src: `/tests/specimens/${name}.pdf`, ...properties });
    const placeOf = (value) => endsOf({ box: text.find((one) => one.text === value).box, width: sizes[0][0] });
    return { ...invoice, placeOf };
  }

  /** Pastes into a field of the page, so it is the system's clipboard that is read. */
  async function pasted() {
    await browser.evaluate(() => {
      window.field = document.body.appendChild(document.createElement('textarea'));
      window.field.focus({ preventScroll: true });
    });
    await browser.press('Control+v');
    return browser.evaluate(() => (window.field.remove(), window.field.value));
  }
  const copied = () => browser.press('Control+c').then(pasted);
  const scrollTop = () => browser.evaluate(() => window.viewer.shadowRoot.querySelector('.viewport').scrollTop);

  await t.test('a drag selects a value from its first digit, or from just past either end', async () => {
    const digital = await openInvoice('digital-stamp');
    const [start, end] = await digital.placeOf(digital.number);
    await browser.drag(shifted(start, 1), shifted(end, 12, 3));
    assert.equal(await copied(), digital.number);
    await browser.click(...shifted((await digital.placeOf(digital.seller_id))[0], 30), { count: 2 });
    // It keeps a phone's handles on the text, and is placed only if the browser's own selection can be read.
    await browser.until(() => window.viewer.shadowRoot.querySelector('.paper') !== null);
    assert.equal(await copied(), digital.seller_id);

    const vat = await openInvoice('vat-widget-seal', { zoom: 1.6 });
    const [left, right] = await vat.placeOf(vat.buyer_id);
    await browser.drag(shifted(right, 3), shifted(left, -1, -4));
    assert.equal(await copied(), vat.buyer_id);
    await browser.drag(shifted(left, -1), shifted(right, 90, 5));
    assert.equal(await copied(), vat.buyer_id, 'an overshoot stays in its box');
    await browser.drag(shifted((await vat.placeOf(vat.buyer))[0], 1), shifted(right, 3));
    assert.equal(await copied(), `${vat.buyer}\n纳税人识别号：${vat.buyer_id}`, 'without the box beside it');
  });

  await t.test('Select All copies every page, by the keys or by the browser’s command', async () => {
    await browser.open({ src: '/tests/specimens/multi-page.pdf' });
    const texts = await browser.evaluate(() => Promise.all([1, 2, 3, 4, 5, 6].map(window.viewer.document.text)));
    await browser.press('Control+a');
    await browser.press('Control+c');
    await eventually(async () => assert.equal(await pasted(), texts.join('\n')));

    await browser.open({ src: '/forty.pdf' });
    await browser.drag(...(await endsOf(HEADING)));
    await browser.evaluate(() => document.execCommand('selectAll'));
    await browser.press('Control+c');
    await browser.until(() => /Copied/.test(window.viewer.shadowRoot.querySelector('.toast')?.textContent));
    assert.equal(await pasted(), pagesText(1, 40));
  });

  await t.test('Shift-click takes in the pages between, and scrolling away loses nothing', async () => {
    await browser.open({ src: '/forty.pdf' });
    await browser.click(...(await endsOf(HEADING))[0]);
    await browser.evaluate(() => window.viewer.goToPage(9));
    await browser.click(...(await endsOf(HEADING, 9))[1], { shift: true });
    await browser.evaluate(() => window.viewer.goToPage(30));
    await endsOf(HEADING, 30);
    assert.equal(await copied(), pagesText(1, 9));

    await browser.click(...shifted((await endsOf(HEADING, 30))[0], 30), { count: 2 });
    await browser.evaluate(() => window.viewer.goToPage(1));
    await endsOf(HEADING);
    assert.equal(await copied(), 'Page', 'a selection that the browser made');
  });

  await t.test('blank paper pans, and a drag from text scrolls at the edge', async () => {
    await browser.open({ src: '/forty.pdf', zoom: 0.5 });
    const [start] = await endsOf(HEADING);
    await browser.drag(shifted(start, 0, 300), shifted(start, 0, 280));
    assert.ok(Math.abs((await scrollTop()) - 20) <= 1);
    await browser.drag(shifted(start, 0, -20), [start[0] + 250, 698], () =>
      browser.until(() => window.viewer.page > 1),
    );
    assert.match(await copied(), /^Page 1\nPage 2/);
  });

  await t.test('with flow, a drag to the edge scrolls the page around the viewer', async () => {
    await browser.open({ src: '/forty.pdf', zoom: 0.5, flow: true });
    await browser.evaluate(() => void (window.viewer.style.height = ''));
    const [start] = await endsOf(HEADING);
    await browser.drag(start, [start[0] + 250, 698], () => browser.until(() => window.scrollY > 400));
    assert.match(await copied(), /^Page 1\nPage 2/);
  });

  await t.test('where nothing can pan, a drag from the margin selects, on a turned page too', async () => {
    await browser.open({ src: '/forty.pdf', zoom: 'page-fit', scrollMode: 'page', rotation: 90 });
    const { x, y, width, height } = await browser.evaluate(() =>
      window.viewer.shadowRoot.querySelector('.page').getBoundingClientRect().toJSON(),
    );
    const line = x + width * (1 - 126 / 842);
    await browser.drag([line, y + 5], [line, y + (height * 186) / 595]);
    assert.equal(await copied(), 'Page');
  });

  await t.test('nothing is selected or copied under deny="copy" or user-select: none', async () => {
    for (const refusal of [{ deny: 'copy' }, { style: '-webkit-user-select: none' }]) {
      const invoice = await openInvoice('digital-stamp');
      await browser.drag(...(await invoice.placeOf(invoice.buyer_id)));
      assert.equal(await copied(), invoice.buyer_id);
      await browser.evaluate((given) => void Object.assign(window.viewer, given), refusal);
      await browser.settle();
      const [start, end] = await invoice.placeOf(invoice.number);
      await browser.drag(start, end);
      await browser.press('Control+c');
      await browser.click(...shifted(start, 20), { count: 2 });
      await browser.press('Control+c');
      await browser.press('Control+a');
      // WebKit empties the clipboard on a copy that is cancelled.
      assert.ok([invoice.buyer_id, ''].includes(await copied()));
    }
  });
}
