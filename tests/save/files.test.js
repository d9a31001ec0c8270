// Saving into each kind of file: its cross-reference, its encryption, its damage and its signatures.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unzipSync, zipSync } from 'fflate';
import { withDocument } from '../pdf/support.js';
import { fileServer, scans } from '../ranges/scans.js';
import { fixture, replaced, signaturesOf, signed, updated } from '../signatures/support.js';
import { launchChromium, openPage } from '../support/browser.js';
import { manyPages, onePage } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { startSite } from '../support/site.js';
import { bytesOf, difference, qpdf } from '../write/pdfium.js';
import { FIELDS, formOf, MARKS, VALUES } from './forms.js';
import { editabilityOf, fieldsOf, picturesOf, rewritten, saved, startsWith, storedValues } from './support.js';

const FORM = formOf();
const BELOW = [
  { ...MARKS[0], rect: [20, 260, 100, 300] },
  { ...MARKS[2], rect: [120, 260, 220, 320] },
];
const EDITS = { version: 1, fields: VALUES, marks: BELOW };
const [EXPECTED] = await picturesOf(await saved(FORM, EDITS));
const encrypted = (bits, ...flags) => rewritten(FORM, '--encrypt', 'user', 'owner', bits, ...flags, '--');
const withoutIndex = (bytes) => replaced(bytes, /startxref\s+\d+/g, 'startxref\n1');

async function assertHasEdits(file, password) {
  assert.equal((await storedValues(file, password)).name, VALUES.name);
  assert.ok(difference((await picturesOf(file, password))[1], EXPECTED) < 0.003);
}

/** A table that leaves its objects to a stream, as Word writes. */
function hybrid() {
  const packed = rewritten(FORM, '--object-streams=generate');
  const last = (pattern) => [...packed.toString('latin1').matchAll(pattern)].at(-1);
  const trailer = `<< ${last(/\/Size \d+/g)} ${last(/\/Root \d+ 0 R/g)} /XRefStm ${last(/startxref\s+(\d+)/g)[1]} >>`;
  const table = `xref\n0 1\n0000000000 65535 f \ntrailer\n${trailer}\nstartxref\n${packed.length}\n%%EOF\n`;
  return Buffer.concat([packed, Buffer.from(table)]);
}

function laterGeneration() {
  const offset = String(FORM.indexOf('\n7 0 obj') + 1).padStart(10, '0');
  return replaced(replaced(FORM, /\b7 0 (obj|R)/g, '7 2 $1'), `${offset} 00000`, `${offset} 00002`);
}

for (const [kind, make, password] of [
  ['object streams', () => rewritten(FORM, '--object-streams=generate')],
  ['a hybrid cross-reference', hybrid],
  ['linearised', () => rewritten(FORM, '--linearize')],
  ['junk before the header', () => Buffer.concat([Buffer.from('\ufeff\r\njunk\n'), FORM])],
  ['no line end after the last', () => FORM.subarray(0, -1)],
  ['an object of a later generation', laterGeneration],
  ['RC4, 40 bits', () => encrypted('40'), 'user'],
  ['RC4, 128 bits', () => encrypted('128', '--use-aes=n'), 'user'],
  ['AES-128', () => encrypted('128', '--use-aes=y', '--cleartext-metadata'), 'user'],
  [
    'AES-256, with object streams',
    () => rewritten(encrypted('256'), '--password=user', '--object-streams=generate'),
    'user',
  ],
]) {
  test(`an update is appended: ${kind}`, async () => {
    const original = make();
    const file = await saved(original, EDITS, { password });
    assert.ok(startsWith(file, original));
    assert.equal(file.includes('200120'), !password);
    await assertHasEdits(file, password);
  });
}

for (const [damage, make, password] of [
  ['no cross-reference', () => withoutIndex(FORM)],
  ['wrong offsets', () => replaced(FORM, /(4 0 obj)([^]*)(5 0 obj)([^]*?)(\n6 0 obj)/, '$3$4\n$1$2$5')],
  ['no page tree', () => replaced(FORM, '/Pages 2 0 R', '/Pages 0 0 R')],
  ['encrypted, with no cross-reference', () => withoutIndex(encrypted('128', '--use-aes=y')), 'user'],
]) {
  test(`a repaired file is written whole: ${damage}`, async () => {
    assert.equal((await editabilityOf(make(), { password })).savedAs, 'rewrite');
    const file = await saved(make(), EDITS, { password });
    assert.equal(file.toString('latin1').match(/startxref/g).length, 1);
    await assertHasEdits(file, password);
  });
}

test('a stream of a wrong length is stated again in the update, unless the file is certified', async () => {
  const content = '0 0 1 rg 280 380 20 20 re f';
  const shortened = (bytes) => replaced(bytes, `/Length ${content.length}`, '/Length 10');
  const original = shortened(formOf({ content }));
  await assert.rejects(qpdf(original, '--check'));
  const file = await saved(original, EDITS);
  assert.ok(startsWith(file, original));
  await qpdf(file, '--check');
  assert.equal(
    difference((await picturesOf(file))[1], (await picturesOf(await saved(formOf({ content }), EDITS)))[1]),
    0,
  );

  const signature = {
    at: [0, 0, 0, 0],
    entries: `/FT /Sig /T (sig) /V << /Contents <01> ${transform('DocMDP', '/P 3')} >>`,
  };
  const certified = shortened(formOf({ content, fields: [...FIELDS, signature] }));
  assert.doesNotMatch((await saved(certified, EDITS)).toString('latin1', certified.length), /^4 0 obj/m);
});

test('what a truncated file has lost is still reported after it is saved', async () => {
  const whole = manyPages(3);
  const file = await saved(whole.subarray(0, whole.indexOf('\n8 0 obj')), { marks: MARKS });
  await qpdf(file, '--check');
  await withDocument(file, async (doc) => {
    for (const page of [1, 2, 3]) await Picture.of(doc, page, 0.1);
    assert.deepEqual(
      doc.warnings.map(({ code, page }) => [code, page]),
      [['damaged', 3]],
    );
  });
});

test('fields that the form has lost are listed again, and too high a number is replaced', async () => {
  for (const form of [formOf({ form: '/Fields []' }), replaced(FORM, '/AcroForm', '/LostForm')])
    assert.equal((await storedValues(await saved(form, { fields: VALUES })))['party.buyer'], VALUES['party.buyer']);
  await assertHasEdits(await saved(updated(FORM, { [2 ** 31 - 1]: '(far)' }), EDITS));
});

test('a widget that is no object of its own is filled', async () => {
  const page = '/Annots [<< /Subtype /Widget /FT /Tx /T (a) /Rect [10 10 100 30] >>]';
  assert.equal((await fieldsOf(await saved(onePage('', { page }), { fields: { a: '甲' } })))[0].value, '甲');
});

test('a file that came as base64, or by ranges, is saved as a PDF', async (t) => {
  assert.ok((await saved(Buffer.from(FORM.toString('base64')), EDITS)).equals(await saved(FORM, EDITS)));
  const large = scans({ pages: 24 });
  const site = await startSite({ '/file.pdf': fileServer(large) });
  t.after(site.close);
  const save = async (doc) => (assert.ok(doc.fetchAll), bytesOf(await doc.save({ marks: MARKS })));
  const file = await withDocument(`${site.url}/file.pdf`, save, { ranges: true });
  assert.ok(file.equals(await saved(large, { marks: MARKS })));
});

const ATTEMPTS = { canFill: { fields: { name: 'a' } }, canMark: { marks: MARKS }, canFlatten: { flatten: true } };

async function assertAllows(bytes, allowed, restrictedBy, options) {
  const editability = await editabilityOf(bytes, options);
  assert.equal(editability.restrictedBy, restrictedBy);
  for (const [right, edits] of Object.entries(ATTEMPTS)) {
    assert.equal(editability[right], allowed.includes(right), right);
    const saving = saved(bytes, edits, options);
    await (allowed.includes(right) ? saving : assert.rejects(saving, { code: 'not-permitted' }));
  }
}

test('permissions bind the user, and not the owner', async () => {
  for (const bits of ['128', '256']) {
    for (const [modify, allowed] of Object.entries({ none: [], form: ['canFill'], annotate: ['canFill', 'canMark'] }))
      await assertAllows(encrypted(bits, `--modify=${modify}`), allowed, 'permissions', { password: 'user' });
    await assertAllows(encrypted(bits, '--modify=none'), Object.keys(ATTEMPTS), null, { password: 'owner' });
  }
});

test("an OFD's permissions bind its marked copy", async () => {
  const files = unzipSync(signed('ses4.ofd'));
  const path = Object.keys(files).find((name) => name.endsWith('Document.xml'));
  for (const [permissions, allowed] of [
    ['<ofd:Edit>true</ofd:Edit><ofd:PrintScreen>false</ofd:PrintScreen>', ['marks', 'flatten']],
    ['<ofd:Edit>false</ofd:Edit>', ['marks']],
    ['<ofd:Annot> 0 </ofd:Annot>', ['flatten']],
    ['<ofd:Export>false</ofd:Export>', []],
  ]) {
    const stated = `<ofd:Permissions>${permissions}</ofd:Permissions>$&`;
    const ofd = zipSync({ ...files, [path]: replaced(Buffer.from(files[path]), '</ofd:Document>', stated) });
    const { canMark, canFlatten, restrictedBy } = await editabilityOf(ofd);
    assert.deepEqual([canMark, canFlatten], [allowed.includes('marks'), allowed.includes('flatten')]);
    assert.equal(restrictedBy, allowed.length === 2 ? null : 'permissions');
    for (const [can, edits] of [
      [canMark, ATTEMPTS.canMark],
      [canFlatten, ATTEMPTS.canFlatten],
    ])
      await (can ? saved(ofd, edits) : assert.rejects(saved(ofd, edits), { code: 'not-permitted' }));
  }
});

const signedForm = (reference, lock = '') =>
  formOf({
    fields: [
      ...FIELDS,
      { at: [0, 0, 0, 0], entries: `/FT /Sig /T (sig) ${lock} /V << /Contents <01> ${reference} >>` },
    ],
  });
const transform = (method, entries) =>
  `/Reference [<< /TransformMethod /${method} /TransformParams << ${entries} >> >>]`;

test('a certification limits the changes, and a lock makes fields read-only', async () => {
  for (const [level, allowed] of [
    [1, []],
    [2, ['canFill']],
    [3, ['canFill', 'canMark']],
  ])
    await assertAllows(signedForm(transform('DocMDP', `/P ${level}`)), allowed, 'signature');
  const locked = async (bytes) => (await fieldsOf(bytes)).filter((field) => field.readOnly).map(({ name }) => name);
  const party = '/Action /Include /Fields [(party)]';
  for (const bytes of [signedForm(transform('FieldMDP', party)), signedForm('', `/Lock << ${party} >>`)])
    assert.deepEqual(await locked(bytes), ['number', 'party.buyer', 'party.seller']);
  assert.ok(!(await locked(signedForm('', '/Lock << /Action /Exclude /Fields [(name)] >>'))).includes('name'));
});

test('the signature check finds what was foretold, and flattening keeps the signature', async () => {
  const causes = { amended: 'amended', invalidated: 'updated' };
  for (const [bytes, effect] of [
    [fixture('certified-3.pdf'), 'amended'],
    [signed('cms-sha256.pdf'), 'invalidated'],
    [signed('cms-encrypted.pdf'), 'invalidated'],
  ]) {
    assert.equal((await editabilityOf(bytes)).signatureEffects.marks, effect);
    const [{ cause }] = await signaturesOf(await saved(bytes, { marks: [MARKS[0]] }));
    assert.equal(cause, causes[effect]);
  }
  const flat = await saved(updated(signed('sm2.pdf'), { 100: '(later)' }), { marks: [MARKS[0]], flatten: true });
  assert.deepEqual(
    (await signaturesOf(flat)).map(({ cause }) => cause),
    ['updated'],
  );
});

test('a browser saves the same file, and saves nothing while a font does not load', async (t) => {
  const [site, browser] = [
    await startSite({ '/form.pdf': (_, response) => response.end(FORM) }),
    await launchChromium(),
  ];
  t.after(() => Promise.all([browser.close(), site.close()]));
  const page = await openPage(browser, site);
  const save = () =>
    page.evaluate(async (edits) => {
      const { configure, openDocument } = window.lib;
      configure({ deviceFonts: false });
      const doc = await openDocument('/form.pdf');
      return doc.save(edits).then(
        async (file) => [...new Uint8Array(await file.arrayBuffer())],
        ({ code }) => code,
      );
    }, EDITS);
  await page.route('**/fonts/**', (route) => route.abort());
  assert.equal(await save(), 'asset');
  await page.unroute('**/fonts/**');
  await assertHasEdits(Buffer.from(await save()));
});
