// Every shape of signature, against what its maker says of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes, specimens } from '../support/specimens.js';
import { causesOf, EXPECTED, fixture, signaturesOf, signed, statusesOf } from './support.js';

const ROOTS = ['roots.pem', 'issuers.pem'].map((name) => signed(name).toString());

/** The specimens' `extended` says only that something lies outside the signature. */
function statusOf(file, { verdict }) {
  if (verdict !== 'extended') return verdict;
  if (file.endsWith('.ofd')) return 'partial';
  return EXPECTED[file].pages_changed ? 'altered' : 'intact';
}

for (const [file, { signatures, note }] of Object.entries(EXPECTED)) {
  test(`${file}: ${note}`, async () => {
    const found = await signaturesOf(signed(file), { roots: ROOTS });
    const expected = signatures.map((signature, index) => ({
      status: statusOf(file, signature),
      reason: found[index]?.reason,
      cause: found[index]?.cause,
      algorithm: signature.algorithm,
      signer: signature.signer,
      issuer: signature.issuer,
      time: signature.time,
      trusted:
        statusOf(file, signature) !== 'altered' && Boolean(signature.root && signature.certificate_valid_at_signing),
    }));
    assert.deepEqual(found, expected);
    for (const [index, { status, reason }] of found.entries()) {
      assert.equal(reason === null, status === 'intact');
      const { changed = [], missing = [], uncovered = [] } = signatures[index];
      const paths = [...changed, ...missing, ...uncovered];
      if (paths.length > 0) assert.match(reason, new RegExp(paths.join('|')));
    }
  });
}

test('nothing is trusted without its own root, even if the file carries one', async () => {
  const trusted = async (file, roots) => (await signaturesOf(signed(file), { roots }))[0].trusted;
  assert.equal(await trusted('cms-encrypted.pdf'), false);
  assert.equal(await trusted('cms-encrypted.pdf', [fixture('root.pem').toString(), 'not PEM']), false);
  // The first carries its issuer, and the second does not.
  assert.equal(await trusted('x509-sha1.pdf', [ROOTS[0]]), true);
  assert.equal(await trusted('cms-sha256.pdf', [ROOTS[0]]), false);
});

for (const [file, ...expected] of [
  ['cades.pdf', 'intact', 'rsa', 'Signer', true],
  ['pss.pdf', 'intact', 'rsa', 'Signer', true],
  ['p384.pdf', 'intact', 'ecdsa', 'Curve', false], // It states no time.
  ['timestamp.pdf', 'intact', 'rsa', 'Clock', true],
  ['brackets-signed.pdf', 'intact', 'ecdsa', 'Curve', true],
  ['md5.pdf', 'unknown', 'rsa', 'Signer', false],
  ['issued-by-a-signer.pdf', 'intact', 'rsa', 'OfSigner', false],
  ['path-too-long.pdf', 'intact', 'rsa', 'OfTooDeep', false],
  ['gm-cms.pdf', 'intact', 'sm2', 'Sealer', false],
  ['gm-seal.pdf', 'intact', 'sm2', 'Sealer', false],
  ['direct.ofd', 'intact', 'sm2', 'Sealer', false],
  ['direct-picture-unsigned.ofd', 'partial', 'sm2', 'Sealer', false],
]) {
  test(`${file}, signed by OpenSSL, is ${expected[0]}`, async () => {
    const [found, ...more] = await signaturesOf(fixture(file), { roots: [fixture('root.pem').toString()] });
    assert.deepEqual([found.status, found.algorithm, found.signer, found.trusted, ...more], expected);
    if (file.endsWith('.ofd') || found.status !== 'intact') return;
    const changed = fixture(file);
    changed.write('1', changed.indexOf('0 0 1 rg'));
    assert.deepEqual(await statusesOf(changed), ['altered']);
  });
}

test('a certificate is trusted for signing exactly where `openssl cms -verify` accepts it', async () => {
  const expected = JSON.parse(fixture('openssl-trusts.json'));
  const found = {};
  for (const file of Object.keys(expected)) {
    const [{ status, trusted }] = await signaturesOf(fixture(file), { roots: [fixture('root.pem').toString()] });
    assert.equal(status, 'intact');
    found[file] = trusted;
  }
  assert.deepEqual(found, expected);
});

test('a signature whose BIT STRING has lost its last zero byte is intact', async () => {
  assert.deepEqual(await statusesOf(specimenBytes('reading/signature-trimmed-bits.ofd')), ['intact']);
});

test('an unsigned file has no signatures, and a value of zeros is no alarm', async () => {
  const causes = new Set();
  for (const { bytes } of specimens()) causes.add(String(await causesOf(bytes)));
  assert.deepEqual([...causes].sort(), ['', 'blank']);
});
