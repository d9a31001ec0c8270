// Signed files, and the changes that can be made to them afterwards.
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { openDocument } from '../../pkg/index.js';
import { specimenBytes } from '../support/specimens.js';

export const signed = (name) => specimenBytes(`signed/${name}`);
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const EXPECTED = JSON.parse(signed('signatures.json')).files;

export async function signaturesOf(bytes, options) {
  const doc = await openDocument(bytes);
  return doc.signatures(options).finally(doc.close);
}

export const statusesOf = async (bytes) => (await signaturesOf(bytes)).map(({ status }) => status);
export const causesOf = async (bytes) => (await signaturesOf(bytes)).map(({ cause }) => cause);

const lastMatch = (bytes, pattern) => [...bytes.toString('latin1').matchAll(pattern)].at(-1);

/** The source of an object's latest version, where it is not in an object stream. */
export const objectOf = (pdf, number) =>
  lastMatch(pdf, new RegExp(`\\n${number} 0 obj\\s*([^]*?)\\s*endobj`, 'g'))?.[1];

/** The number of the last object that `key` refers to. */
export const referenceOf = (pdf, key) => lastMatch(pdf, new RegExp(`/${key}\\s*\\[?\\s*(\\d+) 0 R`, 'g'))?.[1];

/** A PDF with an incremental update of these objects, by number. */
export function updated(pdf, objects, trailer = '') {
  let [body, table] = ['\n', 'xref\n'];
  for (const [number, source] of Object.entries(objects)) {
    table += `${number} 1\n${String(pdf.length + body.length).padStart(10, '0')} 00000 n \n`;
    body += `${number} 0 obj\n${source.toString('latin1')}\nendobj\n`;
  }
  const previous = lastMatch(pdf, /startxref\s+(\d+)/g)[1];
  const info = referenceOf(pdf, 'Info') && !trailer ? `/Info ${referenceOf(pdf, 'Info')} 0 R` : trailer;
  const end = `trailer\n<</Size 200/Prev ${previous}/Root ${referenceOf(pdf, 'Root')} 0 R ${info}>>`;
  return Buffer.concat([
    pdf,
    Buffer.from(`${body}${table}${end}\nstartxref\n${pdf.length + body.length}\n%%EOF\n`, 'latin1'),
  ]);
}

/** An OFD whose files, an object of buffers by path, have been through `change`. */
export function repacked(ofd, change) {
  const files = Object.fromEntries(Object.entries(unzipSync(ofd)).map(([path, bytes]) => [path, Buffer.from(bytes)]));
  change(files);
  return zipSync(files, { mtime: '2020-01-01' });
}

export const replaced = (bytes, pattern, text) =>
  Buffer.from(bytes.toString('latin1').replace(pattern, text), 'latin1');
