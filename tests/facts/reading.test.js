// Invoices that are easy to misread, and the journeys on tickets.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { open, RECORD } from './support.js';

const invoiceOf = async (t, file) => (await open(t, specimenBytes(file))).invoice();

for (const name of [
  'name-into-spec',
  'narrow-spaces',
  'rail-printed-sums',
  'remark-tag-last-line',
  'remark-tag-two-lines',
  'xbrl-vat-items',
]) {
  const { file, invoice: expected, conflicts } = JSON.parse(specimenBytes(`reading/${name}.json`));
  test(`${file} gives the values of its JSON`, async (t) => {
    const invoice = await invoiceOf(t, `reading/${file}`);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((field) => [field, invoice[field]])), expected);
    assert.deepEqual([invoice.conflicts, invoice.doubts], [conflicts, []]);
  });
}

test('tickets give their trip, and other invoices none', async (t) => {
  assert.deepEqual((await invoiceOf(t, 'rail-gbk.pdf')).trip, {
    passenger: '张三',
    from: '示例东站',
    to: '样本南站',
    date: '2026-05-20',
    time: '08:30',
    service: 'G0000',
    seat: '二等座',
    fare: '184.34',
    issuer: null,
  });
  const { passenger, fare, issuer } = (await invoiceOf(t, 'facts/control-air.pdf')).trip;
  assert.deepEqual([passenger, fare, issuer], ['虚构人', '500.00', '虚构航空有限公司']);
  assert.equal((await invoiceOf(t, 'digital-stamp.pdf')).trip, null);
});

test('an XML that lists several invoices is refused, not passed over', async (t) => {
  const one = RECORD.replace(/<\?xml.*?\?>/, '');
  const two = `<?xml version="1.0"?><Export>${one}${one.replaceAll('00042', '00043')}</Export>`;
  await assert.rejects(open(t, two), { code: 'too-large', message: /several invoices/ });
});
