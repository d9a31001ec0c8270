// Pairs of files that must look alike: one with a quirk, and one clean. And a page does not depend on those before it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument } from '../../pkg/index.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { codesOf, withDocument } from './support.js';

const TWINS = JSON.parse(specimenBytes('twins/twins.json'));

/** Draws the pages up to `last`, and gives that one. */
const look = (file, last) =>
  withDocument(specimenBytes(`twins/${file}`), async (doc) => {
    let picture;
    for (let page = 1; page <= last; page++) picture = await Picture.of(doc, page, 2);
    return { picture, codes: codesOf(doc) };
  });

for (const { file, clean, page, expect, note } of TWINS) {
  test(`${file}: ${note}`, async () => {
    const [quirky, plain] = [await look(file, page), await look(clean, page)];
    const isAlike = quirky.picture.data.every((level, at) => Math.abs(level - plain.picture.data[at]) <= 2);
    assert.deepEqual(plain.codes, []);
    if (expect === 'same') assert.deepEqual([isAlike, quirky.codes], [true, []]);
    else assert.ok(isAlike || quirky.codes.length > 0);
  });
}

test("a page's pixels, text and warnings do not depend on what was read before it", async () => {
  const twins = TWINS.map(({ file }) => `twins/${file}`).filter((file) => file.endsWith('.pdf'));
  const files = ['multi-page.pdf', 'rail-gbk.pdf', 'japanese.pdf', 'form-filled.pdf', ...twins].map(specimenBytes);
  const read = async (doc, page) => ({
    pixels: (await Picture.of(doc, page, 0.5)).data.toString('base64'),
    text: await doc.text(page),
    codes: doc.warnings.filter((warning) => warning.page === page).map(({ code }) => code),
  });
  const pages = [];
  for (const [file, bytes] of files.entries()) {
    const count = await withDocument(bytes, (doc) => doc.numPages);
    for (let page = 1; page <= count; page++) {
      pages.push({ file, page, alone: await withDocument(bytes, (doc) => read(doc, page)) });
    }
  }
  let seed = 13;
  const random = () => (seed = (seed * 48271) % 2147483647);
  for (let round = 0; round < 3; round++) {
    const docs = await Promise.all(files.map((bytes) => openDocument(bytes)));
    for (const { file, page, alone } of pages.map((it) => ({ ...it, at: random() })).sort((a, b) => a.at - b.at)) {
      assert.deepEqual(await read(docs[file], page), alone, `page ${page} of file ${file}`);
    }
    await Promise.all(docs.map((doc) => doc.close()));
  }
});
