// `ledger` and `rename`, on a folder as people keep it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSheet } from 'read-excel-file/node';
import { folderWith } from '../cli/folder.js';
import { specimenBytes } from '../support/specimens.js';
import { numberOf, PILE, PILE_TOTAL, record } from './support.js';

const pile = () =>
  folderWith(Object.fromEntries(Object.entries(PILE).map(([name, bytes], at) => [`in/${at}/${name}`, bytes])));

test('ledger goes into subfolders and ZIPs, and says what it did not count', async () => {
  const { run, read } = pile();
  // The second run finds the first one's ledger among the invoices.
  for (let round = 0; round < 2; round++) {
    const { status, stdout, stderr } = run('ledger in -o in/ledger.xlsx');
    assert.equal(stdout, `Invoices: 3. Total: ${PILE_TOTAL}. Duplicates, not counted: 1. Files with no invoice: 2.\n`);
    assert.match(
      stderr,
      /trip\.pdf: No invoice.*\n.*mail\.zip\/note\.txt: .*\n.*again\.pdf: A duplicate of in\/0\/vat\.pdf/,
    );
    assert.equal(status, 0);
  }
  assert.equal((await readSheet(read('in/ledger.xlsx'))).length, 6);
  assert.match(run('ledger in/4 -o new/a.csv', undefined, 'zh_CN.UTF-8').stdout, /发票 1 张/);
  assert.match(read('new/a.csv').toString(), /^\ufeff文件,[^]*\r\n合计,.*-1130\.05/);
});

test('ledger fails for a file that it cannot read, but writes the rest', () => {
  const { run, read, list } = folderWith({ 'a.xml': record(1), 'b.pdf': '<html>Sign in</html>', 'c.csv': 'mine' });
  for (const bad of ['b.pdf', 'absent.pdf']) assert.equal(run(`ledger a.xml ${bad} -o out.csv`).status, 1);
  assert.ok(read('out.csv').includes(numberOf(1)));
  assert.equal(run('ledger b.pdf -o none.csv').status, 1);
  for (const line of ['a.xml', 'a.xml -o b.pdf', 'a.xml ./c.csv -o c.csv', 'a.xml -o d.csv --language fr'])
    assert.equal(run(`ledger ${line}`).status, 2, line);
  assert.deepEqual([list('.'), String(read('c.csv'))], [['a.xml', 'b.pdf', 'c.csv', 'out.csv'], 'mine']);
});

test('the commands take the password that they ask for, and name the cause in Chinese', () => {
  const { run } = folderWith({ 'a.pdf': specimenBytes('as-delivered/aes256-password.pdf'), 'b.pdf': PILE['trip.pdf'] });
  assert.match(run('ledger a.pdf -o out.csv').stderr, /--password/);
  for (const line of ['ledger -o out.csv', 'merge -o out.pdf', 'rename -o out'])
    assert.match(run(`${line} a.pdf --password 123456`).stdout, /^Invoices: 1\./m, line);
  assert.match(run('ledger b.pdf -o out.csv', undefined, 'zh_CN.UTF-8').stderr, /b\.pdf: 未找到发票/);
});

test('rename copies each file once, however often it runs', () => {
  const { run, read, list } = pile();
  for (let round = 0; round < 2; round++) {
    const { status, stdout } = run('rename in -o in/named --template {kind}');
    assert.equal(status, 0);
    assert.match(stdout, /^in\/4\/red\.xml -> in\/named\/数电票（专用发票）\.xml$/m);
    assert.equal(list('in/named').length, 6);
  }
  assert.deepEqual(read('in/named/数电票（专用发票）.xml'), PILE['red.xml']);
  assert.equal(run('rename in -o out --template {vendor}').status, 2);
});

test('rename overwrites nothing, even in the folder of its inputs', () => {
  const [first, second] = [1, 2].map((serial) => `${numberOf(serial)}.xml`);
  const { run, read, list } = folderWith({ [first]: record(2), [second]: record(1) });
  assert.equal(run('rename . -o . --template {number}').status, 0);
  assert.equal(list('.').length, 4);
  assert.deepEqual([read(first), read(`${numberOf(1)}_2.xml`)], [record(2), record(1)]);
});
