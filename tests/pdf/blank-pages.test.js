// A page that is blank because the file is damaged must say so. One that is meant to be blank must not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onePage, pdfOf, stream } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { BLACK, codesOf, testPages, WHITE, withDocument } from './support.js';

const SQUARE = '700 700 100 100 re f';
const CATALOG = '<< /Type /Catalog /Pages 2 0 R >>';
const withPage = (entries) =>
  pdfOf([CATALOG, '<< /Type /Pages /Kids [3 0 R] /Count 1 >>', `<< /Type /Page ${entries} >>`]);

test('whichever byte of a page dictionary is spoilt, the page shows or there is a warning', async () => {
  const whole = onePage(SQUARE, { size: [900, 900] });
  const start = whole.indexOf('<< /Type /Page ');
  const silent = [];
  for (let at = start; at < whole.indexOf('endobj', start); at++) {
    for (const spoilt of 'x 0(<[%/') {
      const bytes = Buffer.from(whole).fill(spoilt, at, at + 1);
      const isSilent = async (doc) => {
        const picture = await Picture.of(doc, 1, 0.04);
        return picture.data.every((level) => level === 255) && doc.warnings.length === 0;
      };
      const refused = (error) => assert.equal(error.code, 'damaged');
      if (await withDocument(bytes, isSilent).catch(refused)) silent.push(bytes.toString('latin1', at - 20, at + 20));
    }
  }
  assert.deepEqual(silent, []);
});

testPages({
  'a page with no contents is blank': { pdf: withPage('/MediaBox [0 0 99 99]'), places: [[50, 50, WHITE]] },
  'a page with an empty list of contents is blank': { pdf: withPage('/Contents []'), places: [[50, 50, WHITE]] },
  'a page with no size is US Letter': {
    pdf: Buffer.from(onePage('0 0 99 99 re f').toString('latin1').replace('/MediaBox', '/Whatever'), 'latin1'),
    places: [[50, 50, BLACK]],
  },
  'a crop box may leave out all the marks': {
    pdf: onePage(SQUARE, { size: [900, 900], page: '/CropBox [0 0 99 99]' }),
    places: [[50, 50, WHITE]],
  },
  'a broken entry in the list of pages warns of the page that it hides': {
    pdf: pdfOf([CATALOG, '<< /Type /Pages /Kids [3 0 R 4 0 x] /Count 2 >>', '<< /Type /Page >>', '<< /Type /Page >>']),
    places: [],
    warnings: ['damaged'],
  },
  'a wrong count of pages loses nothing': {
    pdf: pdfOf([CATALOG, '<< /Type /Pages /Kids [3 0 R] /Count 2 >>', '<< /Type /Page >>']),
    places: [],
  },
});

test('an attachment that the file has lost is listed, and cannot be read', async () => {
  const names = '[(a.xml) << /F (a.xml) /EF << /F 9 0 R >> >> (b.txt) << /F (b.txt) /EF << /F 5 0 R >> >>]';
  const pdf = onePage('', { catalog: `/Names << /EmbeddedFiles << /Names ${names} >> >>`, objects: [stream('b')] });
  await withDocument(pdf, async (doc) => {
    const [lost, kept] = await doc.attachments();
    assert.deepEqual([lost.name, kept.name, codesOf(doc)], ['a.xml', 'b.txt', []]);
    await assert.rejects(lost.bytes(), { code: 'damaged' });
  });
});
