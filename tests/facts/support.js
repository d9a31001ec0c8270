import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { openDocument } from '../../pkg/index.js';

export const FIELDS = [
  'kind',
  'code',
  'number',
  'date',
  'buyer',
  'buyerId',
  'seller',
  'sellerId',
  'amount',
  'tax',
  'total',
];
export const RECORD = readFileSync(new URL('records/digital.xml', import.meta.url), 'utf8');

export const fieldsOf = (invoice) => Object.fromEntries(FIELDS.map((field) => [field, invoice[field]]));
export const squeezed = (text) => text.replace(/\s/g, '');

/** Opens a document until the test ends. */
export async function open(t, bytes, options) {
  const doc = await openDocument(Buffer.from(bytes), options);
  t.after(doc.close);
  return doc;
}

/** The error with which a file fails to open. */
export const refusal = (bytes, options) =>
  openDocument(Buffer.from(bytes), options).then(
    () => assert.fail('opened'),
    (error) => error,
  );

/** A file that fixtures/make.py wrote. */
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The text of the spans that cross a place. */
export async function textAt(doc, { page, rect: [left, top, right, bottom] }) {
  const crosses = ({ x, y, length, size }) =>
    x < right && x + length > left && y + size / 2 > top && y + size / 2 < bottom;
  const spans = (await doc.textLines(page)).flat().filter(crosses);
  return squeezed(spans.map(({ text }) => text).join(''));
}
