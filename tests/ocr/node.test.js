// Recognition in Node, on specimens and on generated photos.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import { promisify } from 'node:util';
import { readInvoices } from '../../pkg/batch.js';
import { configure, openDocument } from '../../pkg/index.js';
import { launchChromium } from '../support/browser.js';
import { root, startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { pdfiumPages } from '../write/pdfium.js';
import { testModels } from './models.js';
import { photoOf } from './photos.js';

const models = testModels();
const scratch = mkdtempSync(join(tmpdir(), 'fapiao-ocr-'));
const PHOTO = specimenBytes('reading/photo-older-total.png');
const expected = (name) => JSON.parse(specimenBytes(`reading/${name}.json`));
const pick = (invoice, like) => Object.fromEntries(Object.keys(like).map((field) => [field, invoice[field]]));
const cli = (...args) =>
  promisify(execFile)(process.execPath, [join(root, 'pkg/cli.js'), ...args], { env: { LANG: 'en' } }).catch(
    (error) => error,
  );

let progress;
beforeEach(() => configure({ ocr: { models, onProgress: (step) => progress?.(step) } }));
after(() => rmSync(scratch, { recursive: true }));

test("a photo's text gives its facts, search and the text of a copy, and is recognised once and only when asked for", async () => {
  const { invoice: right, fromQr } = expected('photo-older-total');
  const shares = [];
  progress = ({ share }) => shares.push(share);
  const doc = await openDocument(PHOTO);
  await doc.pageImage(1);
  assert.deepEqual(pick(await doc.invoice({ recognize: false }), fromQr), fromQr);
  assert.deepEqual(shares, []);

  const invoice = await doc.invoice();
  assert.deepEqual(pick(invoice, right), right);
  assert.deepEqual(pick(invoice.sources, { number: 0, total: 0 }), { number: 'qr', total: 'ocr' });
  assert.deepEqual(invoice.unconfirmed, ['buyer', 'buyerId', 'seller', 'sellerId']);
  const [{ rects }] = await doc.find(right.total);
  assert.ok(rects[0].every((edge, side) => Math.abs(edge - invoice.places.total.rect[side]) < 2));
  assert.match((await pdfiumPages(await doc.toPdf()))[0].text, new RegExp(right.seller));
  assert.deepEqual([shares.filter((share) => share === 0).length, shares.at(-1), doc.warnings], [1, 1, []]);
  await doc.close();
});

test('text that is drawn as outlines is read', async () => {
  const { invoice: right } = expected('outlined-text');
  const doc = await openDocument(specimenBytes('reading/outlined-text.ofd'));
  const invoice = await doc.invoice();
  assert.deepEqual([pick(invoice, right), invoice.doubts], [right, []]);
  await doc.close();
});

test('a pile of bad photos adds up, and is complete only where every total is confirmed', async () => {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const photos = [];
  for (const [name, seed] of Object.entries({ older: 3, olderWithoutCode: 4, railway: 7, taxi: 8, fixedAmount: 9 }))
    photos.push(await photoOf(page, name, seed));
  await browser.close();
  const batch = await readInvoices(photos.map(({ bytes }) => bytes));
  for (const [index, { values }] of photos.entries()) {
    const { invoice, marks } = batch.entries[index];
    for (const [field, value] of Object.entries(values)) {
      const mayBeMisread = ['buyer', 'seller'].includes(field) && invoice[field] && invoice.unconfirmed.includes(field);
      if (!mayBeMisread) assert.equal(invoice[field], value, `${field} of photo ${index}`);
    }
    assert.equal(marks.find(({ code }) => code === 'unconfirmed').affectsTotal, index >= 2);
  }
  assert.equal(batch.total, photos.reduce((sum, { values }) => sum + Number(values.total), 0).toFixed(2));
  assert.deepEqual([batch.complete, (await batch.remove([2, 3, 4])).complete], [false, true]);
  const { total } = photos[2].values;
  const checked = await (await batch.remove([3, 4])).correct(2, { total });
  assert.equal(checked.complete, true);
});

test('the top sheet of a stack keeps all its lines, though the heading and half the code of another show', async () => {
  const browser = await launchChromium();
  const { values, bytes } = await photoOf(await browser.newPage(), 'older', 106).finally(() => browser.close());
  const doc = await openDocument(bytes);
  const read = (await doc.invoices()).map((invoice) => pick(invoice, values));
  assert.deepEqual(read, [values]);
  await doc.close();
});

test('a signal stops it, and so does closing the document', async () => {
  for (const stopsByClosing of [false, true]) {
    const [doc, stop] = [await openDocument(PHOTO), new AbortController()];
    const shares = [];
    progress = ({ share }) =>
      shares.push(share) === 1 && setTimeout(() => (stopsByClosing ? doc.close() : stop.abort()), 50);
    await assert.rejects(doc.invoice({ signal: stop.signal }), { code: 'aborted' });
    await doc.close();
    await new Promise(setImmediate);
    assert.deepEqual(shares, [0, 1]);
  }
});

test('a missing or wrong model is named, and the facts of the QR code remain', async () => {
  const { fromQr } = expected('photo-older-total');
  const [det, rec] = ['det', 'rec'].map((model) => join(models, model, 'inference.onnx'));
  const cases = [
    [[det, null], /rec\/inference\.onnx did not load.*fetch-models/],
    [[join(root, 'package.json'), rec], /det\/inference\.onnx is not a PP-OCR model/],
    [[det, det], /rec\/inference\.yml is missing/],
  ];
  for (const [files, message] of cases) {
    const folder = mkdtempSync(join(scratch, 'models-'));
    ['det', 'rec'].forEach((model, at) => {
      mkdirSync(join(folder, model));
      if (files[at]) symlinkSync(files[at], join(folder, model, 'inference.onnx'));
    });
    configure({ ocr: { models: folder } });
    const doc = await openDocument(PHOTO);
    assert.deepEqual(pick(await doc.invoice(), fromQr), fromQr);
    assert.match(doc.warnings[0].message, message);
    await doc.close();
  }
});

test('the ledger of a photo is short without --ocr, and whole with it', async () => {
  const photo = join(root, 'tests/specimens/reading/photo-older-total.png');
  assert.equal((await cli('ledger', photo, '-o', join(scratch, 'a.csv'))).code, 1);
  const { code, stdout, stderr } = await cli('ledger', photo, '-o', join(scratch, 'b.csv'), '--ocr', models);
  assert.deepEqual([code, (stdout + stderr).includes('386.25')], [undefined, true]);
  assert.match((await cli('text', photo, '--ocr', scratch)).stderr, /inference\.onnx is missing.*fetch-models/);
});

test('fetch-models refuses files with other digests, and keeps models that it did not fetch', async (t) => {
  const site = await startSite(() => (_, response) => response.end('not the model'));
  t.after(site.close);
  const folder = join(scratch, 'fetched');
  const refused = await cli('fetch-models', folder, '--mirror', site.url);
  assert.deepEqual([refused.code, /digest differs/.test(refused.stderr), existsSync(folder)], [1, true, false]);
  assert.match(site.requests[0], /^\/PaddlePaddle\/PP-OCRv6_tiny_(det|rec)_onnx\/resolve\/[\da-f]{40}\/inference\./);

  for (const model of ['det', 'rec']) {
    mkdirSync(join(folder, model), { recursive: true });
    writeFileSync(join(folder, model, 'inference.onnx'), 'their own');
  }
  assert.match((await cli('fetch-models', folder, '--mirror', site.url)).stdout, /Kept the models/);
  assert.deepEqual(readdirSync(folder), ['det', 'rec', ...readdirSync(join(root, 'pkg/ocr'))]);
  assert.match((await cli('fetch-models', folder, '--size', 'small', '--mirror', site.url)).stderr, /--force/);
});
