// Saves with our engine, and reads the result with others.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as mupdf from 'mupdf';
import { withDocument } from '../pdf/support.js';
import { Picture } from '../support/picture.js';
import { bytesOf, difference, pdfiumPages, qpdf } from '../write/pdfium.js';

const SCALE = 2;

export const saved = (bytes, edits, options) =>
  withDocument(bytes, async (doc) => bytesOf(await doc.save(edits)), options);
export const fieldsOf = (bytes, options) => withDocument(bytes, (doc) => doc.fields(), options);
export const editabilityOf = (bytes, options) => withDocument(bytes, (doc) => doc.editability(), options);
export const valuesOf = async (bytes, options) =>
  Object.fromEntries((await fieldsOf(bytes, options)).map(({ name, value }) => [name, value]));
export const startsWith = (file, original) => file.subarray(0, original.length).equals(original);

/** The first page as MuPDF reads it: its picture, its text without white space, and its annotations' types. */
export function mupdfPage(bytes, password) {
  const doc = mupdf.Document.openDocument(bytes, 'application/pdf');
  if (password) assert.ok(doc.authenticatePassword(password));
  const page = doc.loadPage(0);
  const pixmap = page.toPixmap(mupdf.Matrix.scale(SCALE, SCALE), mupdf.ColorSpace.DeviceRGB, false, true);
  return {
    picture: new Picture(pixmap.asPNG(), SCALE),
    text: page.toDisplayList(true).toStructuredText('').asText().replace(/\s/g, ''),
    annotations: page.getAnnotations().map((annotation) => annotation.getType()),
    widgets: page.getWidgets().length,
    wasRepaired: doc.wasRepaired(),
  };
}

/** The first page's picture by each engine, once they are found to agree and to have no complaint. */
export async function picturesOf(bytes, password = '') {
  const ours = await withDocument(
    bytes,
    async (doc) => {
      const picture = await Picture.of(doc, 1, SCALE);
      assert.deepEqual(doc.warnings, []);
      return picture;
    },
    { password },
  );
  const [[pdfium], byMupdf] = [await pdfiumPages(bytes, SCALE, password), mupdfPage(bytes, password)];
  assert.equal(byMupdf.wasRepaired, false);
  for (const { picture } of [pdfium, byMupdf]) assert.ok(difference(ours, picture) < 0.003);
  return [ours, pdfium.picture, byMupdf.picture];
}

/** Each field's value as qpdf reads it, once qpdf has found no fault in the file. */
export async function storedValues(bytes, password = '') {
  await qpdf(bytes, '--check', `--password=${password}`);
  const { acroform } = JSON.parse(await qpdf(bytes, '--json', '--json-key=acroform', `--password=${password}`));
  const plain = (value) => (Array.isArray(value) ? value.map(plain) : value?.replace(/^u:/, ''));
  return Object.fromEntries(acroform.fields.map(({ fullname, value }) => [fullname, plain(value)]));
}

/** A file as qpdf writes it with these flags. */
export function rewritten(bytes, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'fapiao-save-'));
  writeFileSync(join(folder, 'in.pdf'), bytes);
  try {
    return execFileSync('qpdf', ['--allow-weak-crypto', ...flags, 'in.pdf', '-'], { cwd: folder });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
