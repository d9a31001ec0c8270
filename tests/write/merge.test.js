import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { folderWith } from '../cli/folder.js';
import { specimens } from '../support/specimens.js';
import { pdfiumPages } from './pdfium.js';

const [PDF, OFD, VAT] = ['digital-stamp.pdf', 'ofd-digital.ofd', 'vat-unembedded.pdf'].map((name) =>
  specimens().find(({ file }) => file === name),
);
const PILE = {
  'in/a.pdf': PDF.bytes,
  'in/六月/b.ofd': OFD.bytes,
  'in/六月/c.zip': zipSync({ 'again.pdf': PDF.bytes, 'vat.pdf': VAT.bytes }),
  'in/note.txt': 'Lunch',
};
const invoicesOn = ({ text }) => [PDF, OFD, VAT].filter(({ invoice }) => text.includes(invoice.number)).length;

test('merge goes into subfolders and ZIPs, prints each invoice once, and says what it left out', async () => {
  const { run, read } = folderWith(PILE);
  const { status, stdout, stderr } = run('merge in -o out/all.pdf');
  assert.equal(status, 0, stderr);
  assert.match(stdout, /Invoices: 3\./);
  assert.match(stderr, /note\.txt: [^]*again\.pdf: A duplicate/);
  assert.deepEqual((await pdfiumPages(read('out/all.pdf'))).map(invoicesOn), [2, 1]);

  assert.equal(run('merge in -o four.pdf --per-sheet 4 --copies 2 --margin 12.5 --cut-lines').status, 0);
  assert.deepEqual((await pdfiumPages(read('four.pdf'))).map(invoicesOn), [2, 1]);
});

test('a wrong command writes nothing, and an input is never overwritten', () => {
  const { cwd, run, read } = folderWith(PILE);
  for (const flags of ['--per-sheet 3', '--margin 99', '--copies 0'])
    assert.equal(run(`merge in -o all.pdf ${flags}`).status, 2, flags);
  for (const output of ['all.png', 'in/a.pdf']) assert.equal(run(`merge in -o ${output}`).status, 2, output);
  assert.equal(run('merge in/note.txt -o all.pdf').status, 1);
  assert.ok(read('in/a.pdf').equals(PDF.bytes) && !existsSync(join(cwd, 'all.pdf')));
});
