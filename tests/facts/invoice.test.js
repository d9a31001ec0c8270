import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { manyPages } from '../support/pdf.js';
import { startSite } from '../support/site.js';
import { specimens } from '../support/specimens.js';
import { FIELDS, fieldsOf, RECORD } from './support.js';

/** A railway ticket prints none of these, though its JSON has them. */
const UNPRINTED = { rail: { sellerId: null, amount: null, tax: null } };

let site, browser, page;
before(async () => {
  [site, browser] = await Promise.all([startSite(), launchChromium()]);
  page = await openPage(browser, site);
});
after(async () => {
  await browser.close();
  site.close();
});

/** The facts of a document, or what its error says. */
function invoiceOf(source) {
  return page.evaluate(
    async (source) => {
      try {
        const doc = await window.lib.openDocument(source);
        return await doc.invoice().finally(() => doc.close());
      } catch ({ code, received }) {
        return { code, received };
      }
    },
    Buffer.isBuffer(source) ? { base64: source.toString('base64') } : source,
  );
}

function bestSource({ attachments, file }) {
  if (attachments) return 'xml';
  return file.endsWith('.ofd') ? 'tags' : 'qr';
}

for (const specimen of specimens()) {
  const { file, url, invoice: expected } = specimen;
  if (expected.kind === 'bill') {
    test(`${file} is no Chinese invoice`, async () => assert.equal(await invoiceOf(url), null));
    continue;
  }
  test(`${file} gives the facts of its JSON`, async () => {
    const invoice = await invoiceOf(url);
    const ids = { buyerId: expected.buyer_id, sellerId: expected.seller_id };
    assert.deepEqual(fieldsOf(invoice), fieldsOf({ ...expected, ...ids, ...UNPRINTED[expected.kind] }));
    assert.deepEqual(invoice.conflicts, []);
    assert.equal(invoice.sources.number, bestSource(specimen));
    const stated = FIELDS.filter((field) => invoice[field] !== null);
    assert.deepEqual(Object.keys(invoice.sources), stated);
  });
}

test('a plain document gives null', async () => {
  assert.equal(await invoiceOf(manyPages(50)), null);
});

test('an invoice XML is read in any encoding', async () => {
  const declaredWrongly = Buffer.from(`\uFEFF${RECORD}`, 'utf16le');
  for (const bytes of [Buffer.from(RECORD), Buffer.from(`\uFEFF\r\n${RECORD}`), declaredWrongly]) {
    const invoice = await invoiceOf(bytes);
    assert.deepEqual([invoice.seller, invoice.total, invoice.sources.total], ['示例商贸有限公司', '1130.05', 'xml']);
  }
});

test('sums that do not add up are reported', async () => {
  const invoice = await invoiceOf(Buffer.from(RECORD.replace('1130.05', '1130.50')));
  const conflicts = invoice.conflicts.map(({ code, field }) => [code, field]);
  assert.deepEqual(conflicts, [['sum', 'total']]);
  assert.equal(invoice.conflicts[0].other, (Number(invoice.amount) + Number(invoice.tax)).toFixed(2));
});

test('other XML has no facts', async () => {
  const refusal = await invoiceOf(Buffer.from('<?xml version="1.0"?><Error><Code>Denied</Code></Error>'));
  assert.deepEqual(refusal, { code: 'not-a-document', received: 'xml' });
});
