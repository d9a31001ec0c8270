// What is done to a file after it was signed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument } from '../../pkg/index.js';
import { stream } from '../support/pdf.js';
import {
  causesOf,
  EXPECTED,
  fixture,
  objectOf,
  referenceOf,
  repacked,
  replaced,
  signaturesOf,
  signed,
  statusesOf,
  updated,
} from './support.js';

const PDF = signed('sm2.pdf');
const [PAGE, CATALOG, SIGNATURE] = ['Kids', 'Root', 'V'].map((key) => referenceOf(PDF, key));
const adding = (number, entries) => ({ [number]: objectOf(PDF, number).replace(/>>$/, `${entries}>>`) });
const PRINT_ONLY = 36;
const covered = (flags) =>
  updated(PDF, {
    [PAGE]: objectOf(PDF, PAGE).replace(/\/Annots\s*\[/, '$& 100 0 R '),
    100: `<</Subtype/Widget/FT/Sig/F ${flags}/Rect[0 0 500 300]/AP<</N 101 0 R>>>>`,
    101: stream('1 g 0 0 1 1 re f', '/Subtype/Form/BBox[0 0 1 1]'),
  });

for (const [change, bytes, reason] of [
  ['a byte order mark in front', Buffer.concat([Buffer.from('\ufeff'), PDF]), null],
  ['delivery as Base64', Buffer.from(PDF.toString('base64')), null],
  ['an unused object', updated(PDF, { 100: '(note)' }), null],
  ['another producer', updated(PDF, { 100: '<</Producer(x)/Build(1)>>' }, '/Info 100 0 R'), null],
  ['a turned page', updated(PDF, adding(PAGE, '/Rotate 180')), /page 1/],
  ['an annotation over the page', covered(0), /page 1/],
  ['an annotation that only prints', covered(PRINT_ONLY), /page 1/],
  [
    'an attachment',
    updated(PDF, { ...adding(CATALOG, '/AF[<</F(a.xml)/EF<</F 100 0 R>>>>]'), 100: stream('<a/>') }),
    /attachments/,
  ],
  [
    'another total in the metadata',
    updated(PDF, { 100: '<</InvoiceNumber(00000000000000000099)/TotalTax-includedAmount(9.99)>>' }, '/Info 100 0 R'),
    /facts/,
  ],
  ['an earlier time', updated(PDF, { [SIGNATURE]: objectOf(PDF, SIGNATURE).replace('D:2026', 'D:2020') }), /entries/],
]) {
  test(`a PDF with ${change} is ${reason ? 'altered' : 'intact'}`, async () => {
    const [found] = await signaturesOf(bytes);
    assert.equal(found.status, reason ? 'altered' : 'intact', found.reason);
    if (reason) assert.match(found.reason, reason);
  });
}

test('a mesh cannot be compared, but the marks beside it can', async () => {
  const mesh = fixture('mesh.pdf');
  assert.deepEqual(await statusesOf(updated(mesh, { 100: '(note)' })), ['unchecked']);
  assert.deepEqual(await statusesOf(updated(mesh, { 4: objectOf(mesh, 4).replace('100', '150') })), ['altered']);
});

test('a signature that was taken out of a PDF is still reported', async () => {
  const field = [...PDF.toString('latin1').matchAll(/\n(\d+) 0 obj/g)].find(([, n]) =>
    /\/V /.test(objectOf(PDF, n)),
  )[1];
  const emptied = updated(PDF, { [field]: objectOf(PDF, field).replace(/\/V \d+ 0 R/, '') });
  const zeroed = updated(PDF, { [SIGNATURE]: '<</ByteRange[0 1 2 3]/Contents<0000>>>' });
  const renamed = replaced(PDF, /\/V (?=\d+ 0 R)/g, '/W ');
  for (const bytes of [emptied, updated(PDF, { [SIGNATURE]: 'null' }), renamed])
    assert.deepEqual(await causesOf(bytes), ['removed']);
  assert.deepEqual(await causesOf(zeroed), ['blank', 'removed']);
});

test('a signed file that is cut short is unchecked', async () => {
  for (const file of ['cms-digit.pdf', 'x509-digit.pdf', 'sm2-digit.pdf']) {
    const bytes = signed(file);
    for (const length of [bytes.length - 4, Math.floor(bytes.length * 0.99), Math.floor(bytes.length * 0.97)])
      assert.deepEqual([...new Set(await causesOf(bytes.subarray(0, length)))], ['truncated'], `${file} ${length}`);
  }
});

test('a certification signature allows what its level says, and nothing that changes the page itself', async () => {
  const page = objectOf(fixture('certified-1.pdf'), 3);
  const annotated = (kind) => ({
    3: page.replace('/Contents', '/Annots[100 0 R]$&'),
    100: `<</Subtype/${kind}/Rect[0 0 50 50]/AP<</N 101 0 R>>>>`,
    101: stream('0 0 1 1 re f', '/Subtype/Form/BBox[0 0 1 1]'),
  });
  const validationData = { 1: objectOf(fixture('certified-1.pdf'), 1).replace('/Pages', '/DSS<</Certs[]>>$&') };
  for (const [objects, ...expected] of [
    [validationData, null, null, null],
    [{ 100: '(note)' }, 'updated', null, null],
    [annotated('Widget/FT/Sig'), 'updated', 'amended', 'amended'],
    [annotated('Stamp'), 'updated', 'updated', 'amended'],
    [{ ...annotated('Widget/FT/Sig'), 4: stream('0 0 9 9 re f') }, 'updated', 'updated', 'updated'],
  ]) {
    const found = [];
    for (const level of [1, 2, 3]) found.push(...(await causesOf(updated(fixture(`certified-${level}.pdf`), objects))));
    assert.deepEqual(found, expected, JSON.stringify(objects));
  }
});

const LIST = 'Doc_0/Signs/Signatures.xml';
const VALUE = 'Doc_0/Signs/Sign_0/SignedValue.dat';
const listing = (files, path) =>
  (files[LIST] = replaced(files[LIST], '</ofd:Signatures>', `<Signature BaseLoc="${path}"/>$&`));

for (const [change, file, statuses, apply] of [
  ['a file that nothing uses', 'ses4.ofd', ['intact'], (files) => (files['note.txt'] = Buffer.from('x'))],
  [
    'a second signature that draws nothing',
    'ses4.ofd',
    ['intact', 'altered'],
    (files) => listing(files, '/more.xml', (files['more.xml'] = Buffer.from('<Signature><SignedInfo/></Signature>'))),
  ],
  ['its seal drawn twice', 'ses4.ofd', ['partial', 'partial'], (files) => listing(files, 'Sign_0/Signature.xml')],
  [
    'an unsigned page that poses as a signature',
    'ses4-page-unsigned.ofd',
    ['partial', 'altered'],
    (files) => listing(files, '/Doc_0/Pages/Page_0/Content.xml'),
  ],
  [
    'its unsigned templates deleted',
    'ses4-templates-unsigned.ofd',
    ['partial'],
    (files) => Object.keys(files).forEach((path) => /TPLS/.test(path) && delete files[path]),
  ],
  ['no Signature.xml', 'ses4.ofd', ['altered'], (files) => delete files['Doc_0/Signs/Sign_0/Signature.xml']],
  ['no signature value', 'ses4.ofd', ['altered'], (files) => delete files[VALUE]],
  ['an emptied list', 'ses4.ofd', ['altered'], (files) => (files[LIST] = Buffer.from('<Signatures/>'))],
  [
    'no folder of signatures',
    'ses4.ofd',
    ['altered'],
    (files) => Object.keys(files).forEach((path) => /Signs/.test(path) && delete files[path]),
  ],
  ['a private value', 'ses4.ofd', ['unknown'], (files) => (files[VALUE] = Buffer.from('private'))],
  ['a private value and a changed page', 'ses4-digit.ofd', ['altered'], (files) => (files[VALUE] = Buffer.from('x'))],
  [
    'the earlier seal struck from the list',
    'ses4-second-seal.ofd',
    ['altered'],
    (files) => (files[LIST] = replaced(files[LIST], /<ofd:Signature ID[^>]*>/, '')),
  ],
]) {
  test(`an OFD with ${change} is ${statuses[0]}`, async () => {
    assert.deepEqual(await statusesOf(repacked(signed(file), apply)), statuses);
  });
}

let seed = 20_250_101;
const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const oneOf = (list) => list[below(list.length)];

/** Changes a digit, which seldom breaks the syntax, or else any byte. */
function mutated(source) {
  const bytes = Buffer.from(source, 'latin1');
  const digits = [...bytes.toString('latin1').matchAll(/\d/g)];
  if (digits.length > 0 && below(3) > 0) bytes[oneOf(digits).index] ^= 1;
  else bytes[below(bytes.length)] ^= 1 << below(8);
  return bytes;
}

function changePdf(pdf) {
  if (below(3) === 0) return mutated(pdf);
  const number = oneOf([...pdf.toString('latin1').matchAll(/\n(\d+) 0 obj/g)])[1];
  const content = referenceOf(pdf, 'Contents');
  const source = objectOf(pdf, content && below(2) ? content : number);
  const target = source === objectOf(pdf, number) ? number : content;
  return updated(pdf, { [target]: oneOf([mutated(source), mutated(source), source, 'null']) });
}

function changeOfd(ofd) {
  return repacked(ofd, (files) => {
    const path = oneOf(Object.keys(files));
    const twin = path.replace(/Tpls/, 'TPLS').replace(/Res\//, oneOf(['', 'res/', 'Res/Res/']));
    const target = oneOf([path, path, twin, path.toUpperCase(), `Doc_0/${path}`, `Doc_0/Signs/Sign_0/${path}`, null]);
    if (target) files[target] = mutated(files[path]);
    else delete files[path];
  });
}

/** All that a reader gets, by way of the painter and not of the comparison under test. */
async function seenIn(doc) {
  const seen = [await doc.invoice()];
  for (let page = 1; page <= doc.numPages; page++) {
    const tile = await doc.renderTile(page, { scale: 1, x: 0, y: 0, width: 640, height: 440 });
    seen.push(Buffer.from(tile.data).toString('latin1'), await doc.text(page));
  }
  for (const attachment of await doc.attachments()) seen.push(Buffer.from(await attachment.bytes()).toString('hex'));
  return JSON.stringify(seen);
}

test('whatever is done to a signed file, it is intact only if the reader gets the same', async () => {
  const files = Object.keys(EXPECTED).filter(
    (file) => EXPECTED[file].signatures.at(-1)?.verdict === 'intact' && !/encrypted|self-signed/.test(file),
  );
  const counts = { intact: 0, partial: 0, altered: 0, unknown: 0, unchecked: 0 };
  for (const file of files) {
    const original = await openDocument(signed(file));
    const expected = await seenIn(original).finally(original.close);
    for (let round = 0; round < Number(process.env.ROUNDS ?? 16); round++) {
      const bytes = (file.endsWith('.pdf') ? changePdf : changeOfd)(signed(file));
      const doc = await openDocument(bytes).catch((error) => assert.doesNotMatch(error.message, /unreachable/));
      const statuses = (await doc?.signatures())?.map(({ status }) => status) ?? [];
      statuses.forEach((status) => counts[status]++);
      if (statuses.includes('intact')) assert.ok((await seenIn(doc)) === expected, `${file}, round ${round}`);
      await doc?.close();
    }
  }
  assert.ok(counts.intact > 20 && counts.altered > 60, JSON.stringify(counts));
});

/** Damages a few bytes that follow the start of a SEQUENCE, where tags and lengths are. */
function damaged(value) {
  const starts = [...value.toString('latin1').matchAll(/0/g)].map(({ index }) => index);
  for (let left = 1 + below(3); left > 0; left--)
    value[(oneOf(starts) ?? 0) + below(6)] = oneOf([0, 0x17, 0x24, 0x30, 0x80, 0x84, 0xff, below(256)]);
  return value;
}

test('a changed file stays altered when one byte of its signature value is spoilt', async () => {
  const step = Number(process.env.STEP ?? 61);
  for (const file of Object.keys(EXPECTED).filter((file) => /digit/.test(file))) {
    for (let at = 0; at < 1500; at += at < 8 ? 1 : step) {
      const spoil = (value) =>
        value.fill(value[at % value.length] ^ (1 << below(8)), at % value.length, (at % value.length) + 1);
      const bytes = file.endsWith('.pdf')
        ? replaced(signed(file), /(?<=\/Contents *<)[\da-f]+/i, (hex) => spoil(Buffer.from(hex, 'hex')).toString('hex'))
        : repacked(signed(file), (files) => spoil(files[VALUE]));
      assert.deepEqual(await statusesOf(bytes), ['altered'], `${file}, byte ${at}`);
    }
  }
});

test('no damage to its signature value crashes the check, or makes a changed file intact', async () => {
  const roots = [signed('roots.pem').toString(), signed('issuers.pem').toString()];
  const statuses = new Set();
  for (const file of Object.keys(EXPECTED).filter((file) => /digit/.test(file))) {
    for (let round = 0; round < Number(process.env.ROUNDS ?? 16); round++) {
      const bytes = file.endsWith('.pdf')
        ? replaced(signed(file), /(?<=<)[\da-f]{200,}/gi, (hex) => damaged(Buffer.from(hex, 'hex')).toString('hex'))
        : repacked(signed(file), (files) => damaged(files[VALUE]));
      for (const { status } of await signaturesOf(bytes, { roots })) statuses.add(status);
    }
  }
  assert.deepEqual(
    [...statuses].filter((status) => status !== 'unknown'),
    ['altered'],
  );
});
