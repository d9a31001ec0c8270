import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument, ViewerError } from '../../pkg/index.js';
import { Picture } from '../support/picture.js';
import { specimenBytes, specimens } from '../support/specimens.js';

async function draw(bytes, options) {
  const doc = await openDocument(bytes, options);
  const { data } = await Picture.of(doc);
  await doc.close();
  return { pixels: data, warnings: doc.warnings };
}

const clean = await draw(specimenBytes('vat-unembedded.pdf'));

async function assertAsClean(bytes, options) {
  const { pixels, warnings } = await draw(bytes, options);
  assert.deepEqual(warnings, []);
  assert.ok(pixels.equals(clean.pixels), 'the picture differs from that of the clean file');
}

const behaviours = {
  'same-as-clean': ({ bytes }) => assertAsClean(bytes),
  empty: ({ bytes }) => assert.rejects(draw(bytes), { code: 'empty' }),
  html: ({ bytes }) => assert.rejects(draw(bytes), { code: 'not-a-document', received: 'html' }),
  json: ({ bytes }) => assert.rejects(draw(bytes), { code: 'not-a-document', received: 'json' }),

  async password({ bytes, password }) {
    await assert.rejects(draw(bytes), { code: 'password-required' });
    await assert.rejects(draw(bytes, { password: 'wrong' }), { code: 'password-wrong' });
    await assertAsClean(bytes, { password });
  },

  async truncated({ bytes }) {
    const outcome = await draw(bytes).catch((error) => error);
    if (outcome instanceof ViewerError) assert.equal(outcome.code, 'damaged');
    else assert.ok(outcome.warnings.some(({ code }) => code === 'truncated'));
  },
};

for (const specimen of specimens('as-delivered')) {
  test(`${specimen.file}: ${specimen.expect}`, () => behaviours[specimen.expect](specimen));
}

test('other things in place of a document are named', async () => {
  const others = {
    xml: '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>',
    image: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    zip: `PK\x05\x06${'\0'.repeat(18)}`,
    unknown: 'Service unavailable',
  };
  for (const [received, content] of Object.entries(others)) {
    await assert.rejects(draw(Buffer.from(content)), { name: 'ViewerError', code: 'not-a-document', received });
  }
  await assert.rejects(draw(Buffer.from(' \r\n')), { code: 'empty' });
});
