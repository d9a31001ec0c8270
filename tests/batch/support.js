// Invoices with chosen facts, and a pile as people hand it in.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { onePage } from '../support/pdf.js';
import { specimenBytes } from '../support/specimens.js';

const RECORD = readFileSync(new URL('../facts/records/digital.xml', import.meta.url), 'utf8');

export const numberOf = (serial) => `26${String(serial).padStart(18, '0')}`;

/** The XML of an invoice of 1130.05 with two items, after each `[text, replacement]`. */
export function record(serial, ...changes) {
  const replace = (xml, [text, replacement]) => xml.replaceAll(text, replacement);
  return Buffer.from([[numberOf(42), numberOf(serial)], ...changes].reduce(replace, RECORD));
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
