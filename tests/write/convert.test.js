import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folderWith } from '../cli/folder.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { pdfiumPages } from './pdfium.js';

const [OFD, PDF] = ['ofd-digital.ofd', 'digital-stamp.pdf'].map((name) =>
  specimens().find(({ file }) => file === name),
);

test('convert writes a PDF of an OFD, and says nothing', async () => {
  const { run, read } = folderWith({ '发票.ofd': OFD.bytes });
  const { status, stdout, stderr } = run('convert 发票.ofd -o out/copy.pdf');
  assert.deepEqual([status, stdout, stderr], [0, '', '']);
  const [{ text, picture }] = await pdfiumPages(read('out/copy.pdf'), 3);
  assert.ok(text.includes(OFD.invoice.seller));
  assert.equal(picture.scan(OFD.qr.box), OFD.qr.payload);
});

test('a folder gives a PDF of each good file, and tells clashing names apart', async () => {
  const bad = specimenBytes('as-delivered/login-page.pdf');
  const { run, read, list } = folderWith({ 'in/a.ofd': OFD.bytes, 'in/a.pdf': PDF.bytes, 'in/b.pdf': bad });
  const { status, stdout, stderr } = run('convert in -o out');
  assert.deepEqual([status, list('out')], [1, ['a.pdf', 'a_2.pdf']]);
  assert.match(stdout, /a\.pdf -> out.a_2\.pdf/);
  assert.match(stderr, /b\.pdf: .*web page/);
  assert.ok(read('out/a_2.pdf').equals(PDF.bytes));
});

test('--watermark marks a PDF too, and an input is never overwritten', async () => {
  const { run, read } = folderWith({ 'a.pdf': PDF.bytes, 'b.ofd': OFD.bytes });
  assert.equal(run('convert a.pdf -o marked.pdf --watermark 副本').status, 0);
  const [[before], [after]] = [await pdfiumPages(PDF.bytes, 2), await pdfiumPages(read('marked.pdf'), 2)];
  const grey = ({ picture, size }) => picture.share([0, 0, ...size], (red) => red > 210 && red < 230);
  assert.ok(grey(after) > grey(before) + 0.005);

  assert.match(run('convert a.pdf -o . --watermark 副本').stderr, /one of the inputs/);
  assert.ok(read('a.pdf').equals(PDF.bytes));
  for (const line of ['convert a.pdf', 'convert a.pdf b.ofd -o one.pdf', 'convert a.pdf -o a.ofd'])
    assert.equal(run(line).status, 2, line);
});
