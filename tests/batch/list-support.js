// A page with an <invoice-list>, and a pile to put in it.
import { specimens } from '../support/specimens.js';
import { DESKTOP } from '../viewer/harness.js';

export const [PDF, OFD, VAT] = ['digital-stamp.pdf', 'ofd-digital.ofd', 'vat-unembedded.pdf'].map((name) =>
  specimens().find(({ file }) => file === name),
);
const LOGIN_PAGE = '/tests/specimens/as-delivered/login-page.pdf';
export const PILE = [PDF.url, OFD.url, LOGIN_PAGE, VAT.url, { name: 'again.pdf', source: PDF.url }];

export const sumOf = (...some) =>
  (some.reduce((cents, { invoice }) => cents + Math.round(invoice.total * 100), 0) / 100).toLocaleString('en', {
    minimumFractionDigits: 2,
  });
export const rows = (page) => page.locator('[part=row]');
export const showsTotal = (page, ...some) => page.locator('[part=total]', { hasText: `¥${sumOf(...some)}` }).waitFor();
export const showsInViewer = (page, text) => page.locator('pdf-viewer .text', { hasText: text }).first().waitFor();

export const listOpener =
  (kit) =>
  async (properties = {}, device = DESKTOP) => {
    const page = await kit.blank(device, { load: false });
    await page.evaluate(async (given) => {
      // Set before the element is defined, as a framework may.
      const list = (window.list = Object.assign(document.createElement('invoice-list'), given));
      list.style.height = '100vh';
      document.body.append(list);
      const loaded = given.files && window.next(list, 'load');
      await import('/pkg/batch.js');
      await loaded;
    }, properties);
    return page;
  };
