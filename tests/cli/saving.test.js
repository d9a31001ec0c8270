// What the commands may replace, and what they do with awkward inputs.
import assert from 'node:assert/strict';
import { appendFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readSheet } from 'read-excel-file/node';
import { PNG } from 'pngjs';
import { record } from '../batch/support.js';
import { specimenBytes } from '../support/specimens.js';
import { CLI, folderWith } from './folder.js';

const SIGNED = specimenBytes('signed/cms-sha256.pdf');
const OFD = specimenBytes('signed/ses4.ofd');

for (const [line, output, refused] of [
  ['convert inv.ofd -o .', 'inv.pdf', 1],
  ['render inv.ofd --width 100 -o .', 'inv.png', 1],
  ['render inv.ofd --width 100 -o inv.jpg', 'inv.jpg', 1],
  ['merge inv.ofd -o inv.pdf', 'inv.pdf', 2],
  ['ledger inv.ofd -o inv.xlsx', 'inv.xlsx', 2],
  ['ledger inv.ofd -o inv.csv', 'inv.csv', 2],
]) {
  test(`${line} replaces its own earlier output, and any other file only with --force`, async () => {
    const { run, read, list } = folderWith({ 'inv.ofd': OFD, [output]: SIGNED });
    const { status, stderr } = run(line);
    assert.deepEqual([status, read(output)], [refused, SIGNED]);
    assert.match(stderr, /--force/);
    assert.deepEqual([run(`${line} --force`).status, run(line).status], [0, 0]);
    assert.notDeepEqual(read(output), SIGNED);
    assert.deepEqual(list('.'), ['inv.ofd', output].sort());
    if (output === 'inv.png') assert.equal(PNG.sync.read(read(output)).width, 100);
    if (output === 'inv.xlsx') assert.equal((await readSheet(read(output))).length, 3);
  });
}

test("another command's PDF, and one that was added to since, are not replaced", () => {
  const { cwd, run } = folderWith({ 'inv.ofd': OFD });
  assert.equal(run('convert inv.ofd -o .').status, 0);
  assert.equal(run('merge inv.ofd -o inv.pdf').status, 2);
  appendFileSync(join(cwd, 'inv.pdf'), '9 0 obj\nnull\nendobj\nstartxref\n9\n%%EOF\n');
  assert.equal(run('convert inv.ofd -o .').status, 1);
});

test('a write that fails halfway leaves the earlier output, and no cut file', () => {
  const { run, spawn, read, list } = folderWith({ 'inv.pdf': SIGNED });
  const withLittleRoom = (line) =>
    spawn('sh', ['-c', `trap '' XFSZ; ulimit -f 8; exec "$0" "$1" ${line}`, process.execPath, CLI]);
  run('render inv.pdf --width 400 -o out');
  const earlier = read('out/inv.png');
  for (const line of ['render inv.pdf --width 800 -o out', 'rename inv.pdf -o out'])
    assert.match(withLittleRoom(line).stderr, /could not be written \(EFBIG/);
  assert.deepEqual([list('out'), read('out/inv.png')], [['inv.png'], earlier]);
});

test('convert and render say when their source is altered', () => {
  const { run } = folderWith({ 'good.ofd': OFD, 'bad.ofd': specimenBytes('signed/ses4-digit.ofd') });
  for (const command of ['convert', 'render --width 100'])
    assert.match(
      run(`${command} good.ofd bad.ofd -o out`).stderr,
      /^bad\.ofd: warning: changed since it was signed.*\n$/,
    );
});

test('standard input that never ends is refused at the limit', () => {
  const { status, stderr } = folderWith().spawn('sh', ['-c', 'yes | "$0" "$1" info -', process.execPath, CLI]);
  assert.equal(status, 1);
  assert.match(stderr, /over the limit of 256 MB/);
});

test('JSON keeps a name with control characters, and prints none of them', () => {
  const name = 'a\x1b[2J\x9b\x7f\u202e.pdf';
  const { run } = folderWith({ [name]: SIGNED });
  for (const command of ['info', 'verify']) {
    const { stdout } = run(`${command} *.pdf`);
    assert.equal(JSON.parse(stdout).file, name);
    assert.doesNotMatch(stdout.trim(), /[\p{Cc}\u202e]/u);
  }
});

test('a batch takes linked folders and dot-names once, and names the system folders that it skips', () => {
  const files = ['in/.1.xml', 'in/.march/2.xml', 'away/3.xml', 'in/.Trash/4.xml'];
  const { cwd, run } = folderWith(Object.fromEntries(files.map((name, at) => [name, record(at + 1)])));
  symlinkSync('../away', join(cwd, 'in/link'));
  symlinkSync('../in', join(cwd, 'away/back'));
  const { stdout, stderr } = run('ledger in -o out.csv');
  assert.match(stdout, /Invoices: 3\./);
  assert.match(stderr, /^in\/\.Trash: .*\n$/);
});

test('a batch past 1 GB is refused from its sizes', () => {
  const { cwd, run } = folderWith();
  for (const name of 'abcde') {
    writeFileSync(join(cwd, name), '');
    truncateSync(join(cwd, name), 250 * 2 ** 20);
  }
  const { status, stderr } = run('ledger . -o out.csv');
  assert.equal(status, 1);
  assert.match(stderr, /1\.22 GB together, over the limit of 1 GB/);
});
