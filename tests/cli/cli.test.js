import assert from 'node:assert/strict';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { filesIn } from '../../scripts/lib/files.js';
import { assertIsInvoice, INVOICE } from '../package/support/invoice.js';
import { manyPages } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { root } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { CLI, folderWith } from './folder.js';

test('render writes the invoice, and says nothing', () => {
  const { run, read } = folderWith();
  const { status, stdout, stderr } = run('render invoice.pdf -o new/page.png');
  assert.deepEqual([status, stdout, stderr], [0, '', '']);
  const picture = new Picture(read('new/page.png'), 1600 / INVOICE.page_sizes[0][0]);
  assert.equal(picture.width, 1600);
  assertIsInvoice(picture);
});

test('JPEG is chosen by the name or by --format, and - reads standard input', () => {
  const { run, read } = folderWith();
  run('render invoice.pdf --width 300 -o page.JPG');
  run('render - --width 300 --format jpeg -o out', INVOICE.bytes);
  assert.equal(read('page.JPG').toString('hex', 0, 3), 'ffd8ff');
  assert.deepEqual(read('out/stdin.jpg'), read('page.JPG'));
});

test('every page gets its own picture, on one engine or shared among three', () => {
  const { run, read, list } = folderWith({ 'long.pdf': manyPages(40, (page) => `0 0 ${page * 10} 842 re f`) });
  for (const jobs of [1, 3]) {
    assert.equal(run(`render long.pdf --page all --width 595 --jobs ${jobs} -o ${jobs}`).status, 0);
    const names = list(String(jobs));
    assert.deepEqual([names.length, names[0], names[39]], [40, 'long-01.png', 'long-40.png']);
    const inked = names.map((name) => Math.round(new Picture(read(`${jobs}/${name}`)).share([0, 0, 595, 1]) * 59.5));
    assert.deepEqual(
      inked,
      names.map((_, index) => index + 1),
    );
  }
});

test('a folder is read, and files of the same name do not overwrite each other', () => {
  const ofd = specimenBytes('ofd-vat.ofd');
  const { run, list } = folderWith({
    'a/发票.ofd': ofd,
    'a/发票.PDF': INVOICE.bytes,
    'a/notes.txt': '',
    'a/发票.xml': '',
    'a/older/1.pdf': '',
    'a/._发票.PDF': '',
    'b/发票.pdf': INVOICE.bytes,
  });
  const { status, stdout, stderr } = run('render a b/发票.pdf --width 100 -o out');
  assert.equal(status, 0);
  assert.deepEqual(list('out'), ['发票.png', '发票_2.png', '发票_3.png']);
  assert.equal(stdout, 'a/发票.PDF -> out/发票.png\na/发票.ofd -> out/发票_2.png\nb/发票.pdf -> out/发票_3.png\n');
  assert.match(stderr, /^a: passed over 3 of 5: 1 XML or picture.*; 1 not PDF or OFD; 1 subfolder/);
});

test('patterns are expanded where the shell has not done it', () => {
  const page = manyPages(1);
  const { run } = folderWith({ 'a (1).pdf': page, 'b.PDF': page, 'c.pdf.txt': '', '01/d.pdf': page, '02/e.pdf': page });
  const filesOf = (line) => [...run(line).stdout.matchAll(/^==> (.*) <==$/gm)].map(([, name]) => name);
  assert.deepEqual(filesOf('text *.pdf'), ['a (1).pdf', 'b.PDF']);
  assert.deepEqual(filesOf('text 0?/*.pdf *(1).pdf'), ['01/d.pdf', '02/e.pdf', 'a (1).pdf']);
  const { status, stderr } = run('text *.ofd');
  assert.deepEqual([status, stderr], [1, '*.ofd: No file matches this pattern.\n']);
});

test('a Chinese locale gets Chinese help and messages, and the same JSON', () => {
  const { run } = folderWith({ 'empty.pdf': '', 'invoice.pdf': INVOICE.bytes });
  const inChinese = (line) => run(line, undefined, 'zh_CN.UTF-8');
  assert.match(inChinese('--help').stdout, /^用法：[^]*把页面存为图片/);
  assert.match(inChinese('render invoice.pdf').stderr, /render 需要 -o/);
  const { stderr } = inChinese('text empty.pdf absent.pdf');
  for (const line of [/^empty.pdf: 文件是空的/m, /^absent.pdf: 文件不存在/m, /^2 个文件中有 2 个失败/m])
    assert.match(stderr, line);
  assert.equal(inChinese('info invoice.pdf').stdout, run('info invoice.pdf').stdout);
});

test('a picture never overwrites an input', () => {
  const { run, read } = folderWith({ 'scan.png': INVOICE.bytes });
  assert.match(run('render scan.png -o .').stderr, /is one of the inputs/);
  assert.ok(read('scan.png').equals(INVOICE.bytes));
});

test('bad files are reported, the rest go on, and the status tells', () => {
  const delivered = (name) => specimenBytes(`as-delivered/${name}.pdf`);
  const { run, list } = folderWith({
    'login.pdf': delivered('login-page'),
    'empty.pdf': '',
    'locked.pdf': delivered('aes256-password'),
    'good.pdf': INVOICE.bytes,
  });
  const { status, stderr } = run('render login.pdf absent.pdf empty.pdf locked.pdf good.pdf --width 100 -o out');
  assert.equal(status, 1);
  assert.deepEqual(list('out'), ['good.png']);
  for (const line of [
    /^login\.pdf: .*(web|HTML) page/m,
    /^absent\.pdf: .*no such file/m,
    /^empty\.pdf: .*empty/m,
    /^locked\.pdf: .*--password/m,
    /^4 of 5 files failed/m,
  ]) {
    assert.match(stderr, line);
  }
  assert.match(run('render good.pdf --page 2 -o out').stderr, /^good\.pdf: There is no page 2/);
  const { password } = JSON.parse(specimenBytes('as-delivered/aes256-password.json'));
  assert.equal(run(`text locked.pdf --password ${password}`).status, 0);
});

test('a file that is drawn in part says so', () => {
  const { run } = folderWith({ 'cut.pdf': specimenBytes('as-delivered/truncated.pdf') });
  assert.match(run('render cut.pdf --width 100 -o out').stderr, /^cut\.pdf: .*warning: /);
});

test('text keeps the order of files and pages', () => {
  const { run } = folderWith({ 'long.pdf': manyPages(3), 'invoice.pdf': INVOICE.bytes });
  assert.equal(run('text long.pdf --page 2').stdout, 'Page 2\n');
  const { stdout } = run('text invoice.pdf long.pdf');
  assert.ok(stdout.startsWith('==> invoice.pdf <==\n') && stdout.includes(INVOICE.invoice.seller));
  assert.ok(stdout.endsWith('==> long.pdf <==\nPage 1\n\fPage 2\n\fPage 3\n'));
});

test('info prints a line of JSON for each file', () => {
  const { run } = folderWith({ 'invoice.pdf': INVOICE.bytes, 'long.pdf': manyPages(3) });
  const [first, second] = run('info invoice.pdf long.pdf')
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.deepEqual([first.file, first.format, first.invoice.total], ['invoice.pdf', 'pdf', INVOICE.invoice.total]);
  assert.ok(first.fonts.some(({ origin, face }) => origin === 'bundled' && face === 'kai'));
  assert.deepEqual([second.numPages, second.pageSizes[2], second.invoice], [3, { width: 595, height: 842 }, null]);
});

test('a wrong command gives status 2 and names the mistake', () => {
  const { run, list } = folderWith();
  const mistakes = {
    '': /Choose one of/,
    'draw invoice.pdf': /"draw" is not a command/,
    'render invoice.pdf': /needs -o/,
    'render -o out': /at least one file/,
    'render invoice.pdf --page 0 -o out': /--page takes/,
    'render invoice.pdf --width 1.5 -o out': /--width takes/,
    'render invoice.pdf -o out.webp': /\.png or \.jpg/,
    'render invoice.pdf invoice.pdf -o out.png': /need a folder/,
    'text invoice.pdf --width 9': /does not take --width/,
    'text invoice.pdf --colour': /--colour/,
    'copy-assets': /one folder/,
  };
  for (const [line, message] of Object.entries(mistakes)) {
    const { status, stderr } = run(line);
    assert.equal(status, 2, line);
    assert.match(stderr, message);
  }
  assert.deepEqual(list('.'), ['invoice.pdf']);
  assert.match(run('--help').stdout, /^Usage:/);
  assert.match(run('--version').stdout, /^\d+\.\d+\.\d+/);
});

test('a terminal gets a progress bar, which is cleared at the end', { skip: process.platform !== 'linux' }, () => {
  const { spawn } = folderWith({ 'a.pdf': manyPages(1), 'b.pdf': manyPages(1) });
  const { stdout } = spawn('script', [
    '-qec',
    `'${process.execPath}' '${CLI}' render . --width 50 -o out`,
    '/dev/null',
  ]);
  assert.match(stdout, /\[#{12}-{12}\] 50% {2}1\/2 files/);
  assert.ok(stdout.endsWith('\r\x1b[K'));
});

test('copy-assets copies what a browser needs, and leaves other files alone', () => {
  const { run, read, list } = folderWith({ 'public/mine.txt': 'mine' });
  assert.equal(run('copy-assets public').status, 0);
  for (const file of [
    'pkg/index.js',
    'pkg/worker.js',
    'pkg/download.wasm',
    ...['pkg/engine', 'fonts', 'cmaps'].flatMap(filesIn),
  ]) {
    assert.ok(read(`public/${file}`).equals(readFileSync(join(root, file))), file);
  }
  assert.equal(String(read('public/mine.txt')), 'mine');
  assert.ok(!list('public/pkg').includes('cli.js'));
});

test(
  'a folder is read whatever its names: GBK, dots, a folder called .pdf',
  { skip: process.platform !== 'linux' },
  () => {
    const { cwd, run, list } = folderWith({
      'in/old.pdf/a.txt': '',
      'in/通行.pdf': INVOICE.bytes,
      '2024.01.02': INVOICE.bytes,
    });
    const gbk = Buffer.from('b7a2c6b1', 'hex');
    writeFileSync(Buffer.concat([Buffer.from(`${cwd}/in/`), gbk, Buffer.from('.pdf')]), INVOICE.bytes);
    const { status, stderr } = run('render in 2024.01.02 --width 50 -o out');
    assert.deepEqual([status, stderr], [0, 'in: passed over 1 of 3: 1 subfolder, not entered.\n']);
    assert.deepEqual(list('out'), ['2024.01.02.png', '发票.png', '通行.png']);
    assert.match(run(`info in/${gbk}.pdf`).stderr, /not UTF-8.*folder/);
  },
);

test('a folder that cannot be read costs no other file', { skip: !process.getuid?.() }, () => {
  const { cwd, run } = folderWith({ 'a.pdf': INVOICE.bytes, 'shut/b.pdf': INVOICE.bytes });
  chmodSync(join(cwd, 'shut'), 0);
  const { status, stdout, stderr } = run('info shut a.pdf');
  chmodSync(join(cwd, 'shut'), 0o755);
  assert.deepEqual([status, JSON.parse(stdout).file], [1, 'a.pdf']);
  assert.match(stderr, /^shut: .*permission denied/);
});

test('a place that cannot be meant is a wrong command, and nothing is written', () => {
  const { run, spawn, list } = folderWith({ 'a.pdf': INVOICE.bytes, notes: '' });
  for (const line of ['render a.pdf -o -', 'render a.pdf -o notes', 'render a.pdf -o notes/a.png', 'info - -'])
    assert.equal(run(line).status, 2, line);
  assert.equal(spawn(process.execPath, [CLI, 'copy-assets', '']).status, 2);
  assert.deepEqual(list('.'), ['a.pdf', 'notes']);
});

test("a file's name cannot pass for a page break in the text", { skip: process.platform === 'win32' }, () => {
  const { run } = folderWith({ 'in/a\f.pdf': INVOICE.bytes, 'in/b.pdf': INVOICE.bytes });
  assert.match(run('text in').stdout, /^==> in\/a \.pdf <==\n/);
});
