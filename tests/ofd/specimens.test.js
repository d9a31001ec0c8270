// The OFD specimens, drawn in Chromium, against the values and pictures that were generated with them.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { isRed, Picture } from '../support/picture.js';
import { startSite } from '../support/site.js';
import { specimenBytes, specimens } from '../support/specimens.js';

const site = await startSite();
const browser = await launchChromium();
after(() => browser.close().then(site.close));

const squeeze = (text) => text.replace(/\s/g, '');
const isNear = (found, expected, slack) => found.every((edge, side) => Math.abs(edge - expected[side]) <= slack);

/** What a fresh page reads from a file, and the engine's parts that it fetches for the first picture. */
async function read(url, queries = []) {
  const page = await openPage(browser, site);
  const firstRequest = site.requests.length;
  const pictures = await page.evaluate(async (url) => {
    window.lib.configure({ deviceFonts: false });
    window.doc = await window.lib.openDocument(url);
    const canvases = [await window.doc.renderPage(1, { scale: 2 }), await window.doc.renderPage(1, { scale: 4 })];
    return canvases.map((canvas) => canvas.toDataURL().split(',')[1]);
  }, url);
  const parts = site.requests.slice(firstRequest).flatMap((path) => /([\w-]+)\.wasm$/.exec(path)?.[1] ?? []);
  const found = await page.evaluate(async (queries) => {
    const { doc } = window;
    const attachments = (await doc.attachments()).map(async ({ name, bytes }) => ({
      name,
      size: (await bytes()).length,
    }));
    return {
      format: doc.format,
      sizes: await doc.pageSizes(),
      text: await doc.text(1),
      fonts: await doc.fonts(1),
      matches: await Promise.all(queries.map((query) => doc.find(query))),
      outline: await doc.outline(),
      attachments: await Promise.all(attachments),
      invoice: await doc.invoice(),
      warnings: doc.warnings,
    };
  }, queries);
  await page.context().close();
  const [picture, sharp] = pictures.map((png, index) => new Picture(Buffer.from(png, 'base64'), 2 + 2 * index));
  return { ...found, picture, sharp, parts };
}

/** The share of the ink in `picture` that has none in `other` within a point and a half. */
function strayInk(picture, other) {
  let [ink, stray] = [0, 0];
  for (let y = 2; y < picture.height / picture.scale - 2; y += 0.5) {
    for (let x = 2; x < picture.width / picture.scale - 2; x += 0.5) {
      if (Math.min(...picture.at(x, y)) >= 160) continue;
      ink++;
      if (other.share([x - 1.5, y - 1.5, x + 2, y + 2], (...channels) => Math.min(...channels) < 220) === 0) stray++;
    }
  }
  return stray / ink;
}

for (const expected of specimens().filter(({ file }) => file.endsWith('.ofd'))) {
  const lines = expected.text.filter(({ vertical }) => !vertical);
  const searches = expected.find ?? [];

  describe(expected.file, () => {
    let found;
    before(async () => {
      const queries = [...lines, ...searches].map(({ text }) => text);
      found = await read(expected.url, queries);
    });

    test('has its pages and attachments, and no warning', () => {
      assert.deepEqual([found.format, found.warnings, found.sizes.length], ['ofd', [], expected.pages]);
      found.sizes.forEach(({ width, height }, page) =>
        assert.ok(isNear([width, height], expected.page_sizes[page], 0.01)),
      );
      assert.deepEqual(found.attachments, expected.attachments ?? []);
    });

    test('has each text in its place, colour and face', () => {
      for (const { text, box, colour, face } of expected.text) {
        const levels = [...Buffer.from(colour.slice(1), 'hex')];
        assert.ok(
          found.sharp.share(box, (...channels) => isNear(channels, levels, 24)) > 0,
          `${text} is not ${colour}`,
        );
        assert.ok(squeeze(found.text).includes(squeeze(text)), `${text} is not in the text`);
        assert.ok(
          found.fonts.some((font) => font.face === face),
          `no font is ${face}`,
        );
      }
      lines.forEach(({ text, box }, index) => {
        const corners = found.matches[index]
          .filter(({ page }) => page === 1)
          .map(({ rects }) => [...rects[0].slice(0, 2), ...rects.at(-1).slice(2)]);
        assert.ok(
          corners.some((corner) => isNear(corner, box, 1.5)),
          `${text} is at ${corners.join(' or ')}, not ${box}`,
        );
      });
      searches.forEach(({ page }, index) => assert.equal(found.matches[lines.length + index][0].page, page));
    });

    test('has its seal, a QR code that scans, and its facts', () => {
      for (const { box } of expected.seals) assert.ok(found.picture.share(box, isRed) > 0.06);
      assert.equal(found.sharp.scan(expected.qr.box), expected.qr.payload);
      for (const [name, value] of Object.entries(expected.invoice)) {
        assert.equal(found.invoice[name.replace('_id', 'Id')], value, name);
      }
    });

    test('loads no rare codec or encoding', () => {
      assert.ok(found.parts.includes('ofd'));
      assert.deepEqual(
        found.parts.filter((part) => /images|encodings|jpeg/.test(part)),
        [],
      );
    });

    if (expected.pages > 1) return;
    test('matches its expected picture', () => {
      const reference = new Picture(specimenBytes(expected.file.replace('.ofd', '.expected.png')), 2);
      const stray = [strayInk(found.picture, reference), strayInk(reference, found.picture)];
      assert.ok(Math.max(...stray) < 0.005, `stray ink: ${stray}`);
    });
  });
}

test('an untidy file shows all that it has, and says what it lacks', async () => {
  const found = await read('/tests/ofd/fixtures/untidy.ofd');
  const at = (...millimetres) => found.picture.at(...millimetres.map((length) => (length * 72) / 25.4));
  for (const left of [0, 20, 40, 60])
    assert.ok(isNear([...at(left + 4, 5), ...at(left + 16, 5)], [255, 0, 0, 0, 0, 255], 8));
  assert.deepEqual(at(5, 40), [0, 0, 0]);
  assert.equal(squeeze(found.text), '测试样票A');
  assert.deepEqual(found.fonts.map(({ name, origin }) => `${name} ${origin}`).sort(), [
    'Boxes embedded',
    '楷体 bundled',
  ]);
  assert.equal(found.outline[0].title, '目录');
  assert.deepEqual(
    found.warnings.map(({ code, message }) => [code, message.includes('丢失.png')]),
    [['image', true]],
  );
  for (const part of ['rare-images', 'encodings', 'jpeg']) assert.ok(found.parts.includes(part), part);
});

test('a PDF loads no OFD code', async () => {
  const { parts } = await read('/tests/specimens/vat-unembedded.pdf');
  assert.ok(parts.includes('core') && !parts.some((part) => part.startsWith('ofd')), `${parts}`);
});
