// Invoices with chosen facts, and a pile as people hand it in.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { encode } from 'uqr';
import { onePage } from '../support/pdf.js';
import { specimenBytes } from '../support/specimens.js';

const RECORD = readFileSync(new URL('../facts/records/digital.xml', import.meta.url), 'utf8');

export const numberOf = (serial) => `26${String(serial).padStart(18, '0')}`;

/** The XML of an invoice of 1130.05 with two items, after each `[text, replacement]`. */
export function record(serial, ...changes) {
  const replace = (xml, [text, replacement]) => xml.replaceAll(text, replacement);
  return Buffer.from([[numberOf(42), numberOf(serial)], ...changes].reduce(replace, RECORD));
}

/** Draws the QR code of a fully digital invoice of 100.00, or with `type` 51 of a railway ticket. */
export function drawCode(pdf, number, [left, top], type = 32) {
  encode(`01,${type},,${number},100.00,20260619,,0000`).data.forEach((row, y) =>
    row.forEach((isDark, x) => isDark && pdf.rect(left + 2 * x, top + 2 * y, 2, 2)),
  );
  pdf.fill();
}

/** A PDF whose pages each have the invoice with that serial, or for null a few words. */
export async function pagesOf(serials) {
  const pdf = new PDFDocument({ size: [595, 396], autoFirstPage: false });
  for (const serial of serials) {
    pdf.addPage();
    if (serial === null) pdf.text('Expense claim');
    else drawCode(pdf, numberOf(serial), [30, 20]);
  }
  pdf.end();
  return Buffer.concat(await pdf.toArray());
}

export const RED_LETTER = [/>(\d+\.\d\d)</g, '>-$1<'];
export const SELLER = '示例商贸有限公司';
export const named = (files) => Object.entries(files).map(([name, source]) => ({ name, source }));
export const zipOf = (files) => zipSync(files, { mtime: '2020-01-01' });
export const factsOf = (name) => JSON.parse(specimenBytes(`${name}.json`)).invoice;
export const bufferOf = async (blob) => Buffer.from(await blob.arrayBuffer());

/** The sum of totals, by other arithmetic than the product's. */
export const sumOf = (...totals) => (totals.reduce((sum, total) => sum + Math.round(total * 100), 0) / 100).toFixed(2);

export const PILE = {
  'vat.pdf': specimenBytes('vat-unembedded.pdf'),
  'trip.pdf': onePage('0 0 9 9 re f'),
  'mail.zip': zipOf({ '三月/票.ofd': specimenBytes('signed/ses4.ofd'), 'note.txt': Buffer.from('thanks') }),
  'again.pdf': specimenBytes('signed/cms-sha256.pdf'),
  'red.xml': record(1, RED_LETTER),
};
export const PILE_TOTAL = sumOf(factsOf('vat-unembedded').total, factsOf('ofd-vat').total, -1130.05);
