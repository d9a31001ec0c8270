// What Chromium fetches, and what it takes from a device whose fonts the test has chosen.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { Picture } from '../support/picture.js';
import { rangeOf } from '../support/ranges.js';
import { root, startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { fontOf, LEFT_HALF, RIGHT_HALF, tablesOf } from './font-file.js';
import { cell, cidFont, filledHalf, rowsPage, unicodeFont, utf16 } from './pages.js';

const THAI = '\u0e01';
const GEORGIAN = '\u10d0';
const onLinux = { skip: process.platform !== 'linux' && 'the fonts are installed through fontconfig' };
const isData = (path) => /^\/(fonts|cmaps)\//.test(path);

let browser, folder;

before(async () => {
  folder = mkdtempSync(join(tmpdir(), 'device-fonts-'));
  const install = (family, characters, box) =>
    writeFileSync(join(folder, `${family}.ttf`), fontOf(tablesOf({ family, characters, box })));
  install('NSimSun', '税', LEFT_HALF);
  install('Similar', `税票${THAI}`, RIGHT_HALF);
  const alias = '<alias binding="same"><family>YouYuan</family><prefer><family>Similar</family></prefer></alias>';
  process.env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
  writeFileSync(
    process.env.FONTCONFIG_FILE,
    `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir>${alias}</fontconfig>`,
  );
  browser = await launchChromium();
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Draws page 1 with an empty cache. A round begins when a file is asked for and none is on its way. */
async function draw(bytes, { routes, settings = {}, ignoresRange = false } = {}) {
  const sent = { bytes: 0, requests: 0 };
  const send = (path) => (request, response) => {
    const file = readFileSync(join(root, path));
    const { status, headers, body } = rangeOf(ignoresRange ? { headers: {} } : request, file);
    if (isData(path)) Object.assign(sent, { bytes: sent.bytes + body.length, requests: sent.requests + 1 });
    response.writeHead(status, headers).end(body);
  };
  const site = await startSite((path) => routes?.(path) || (path.endsWith('.bin') && send(path)));
  const page = await openPage(browser, site);
  try {
    const { png, ...seen } = await page.evaluate(
      async ([base64, settings]) => {
        const { fetch } = window;
        let [waiting, rounds] = [0, 0];
        window.fetch = (resource, options) => {
          if (!/\/(fonts|cmaps)\//.test(resource.url ?? resource)) return fetch(resource, options);
          if (waiting++ === 0) rounds++;
          return fetch(resource, options).finally(() => waiting--);
        };
        window.lib.configure(settings);
        const doc = await window.lib.openDocument({ base64 });
        const png = (await doc.renderPage(1, { scale: 1 })).toDataURL().split(',')[1];
        return { png, rounds, fonts: await doc.fonts(1), warnings: doc.warnings };
      },
      [bytes.toString('base64'), settings],
    );
    return { ...seen, sent, picture: new Picture(Buffer.from(png, 'base64')), requests: site.requests };
  } finally {
    await page.context().close();
    site.close();
  }
}

// The last has names from beyond GB2312, in four-byte codes too.
for (const [name, ranged, whole] of [
  ['vat-unembedded', 200, 700],
  ['vat-widget-seal', 200, 700],
  ['rail-gbk', 200, 700],
  ['identity-unembedded', 200, 700],
  ['rare-names', 210, 2000],
]) {
  test(`${name}.pdf takes one round of at most ${ranged} kB, or ${whole} kB if Range is ignored`, async (t) => {
    const bytes = specimenBytes(`${name}.pdf`);
    const [some, all] = [await draw(bytes), await draw(bytes, { ignoresRange: true })];
    t.diagnostic(JSON.stringify([some.sent, all.sent]));
    assert.ok(some.sent.bytes <= ranged * 1000 && all.sent.bytes <= whole * 1000);
    assert.deepEqual([some.rounds, some.warnings, all.rounds, all.warnings], [1, [], 1, []]);
    assert.deepEqual(some.picture, all.picture);
  });
}

for (const name of ['japanese', 'korean', 'traditional']) {
  test(`${name}.pdf takes two rounds of at most 270 kB and 18 requests`, async (t) => {
    const { rounds, sent, warnings } = await draw(specimenBytes(`${name}.pdf`));
    t.diagnostic(JSON.stringify(sent));
    assert.ok(sent.bytes <= 270_000 && sent.requests <= 18);
    assert.deepEqual([rounds, warnings], [2, []]);
  });
}

test('an invoice that embeds its fonts fetches none', async () => {
  assert.deepEqual((await draw(specimenBytes('digital-stamp.pdf'))).requests.filter(isData), []);
});

test('a font file or CMap that is missing, or is a web page, gives a warning that names it', async () => {
  const notFound = (_, response) => response.writeHead(404).end();
  const webPage = (_, response) => response.setHeader('content-type', 'text/html').end('<!doctype html>');
  const kai = await draw(rowsPage([[cidFont('KaiTi'), utf16('税')]]), {
    routes: (path) => path.includes('/kai-') && notFound,
  });
  assert.match(kai.warnings.find(({ code }) => code === 'asset').message, /fonts\/\w+\/kai-head\.bin/);
  assert.ok(kai.picture.share(cell(0)) > 0.1, 'another face stands in');
  const japanese = await draw(specimenBytes('japanese.pdf'), {
    routes: (path) => path.startsWith('/cmaps/') && webPage,
  });
  assert.match(japanese.warnings.find(({ code }) => code === 'asset').message, /cmaps\//);
});

const devicePage = rowsPage([
  [cidFont('#D0#C2#CB#CE#CC#E5'), utf16('税票')],
  [cidFont('YouYuan'), utf16('税')],
  [cidFont('Unknown'), utf16('税票')],
  [unicodeFont('NSimSun'), utf16(THAI + GEORGIAN)],
]);

test("the device's copy of the very font is used, and never a similar one", onLinux, async () => {
  const { picture, fonts, warnings } = await draw(devicePage);
  assert.deepEqual(
    fonts.map(({ origin }) => origin),
    ['device', 'bundled', 'bundled', 'device'],
  );
  assert.equal(filledHalf(picture, cell(0)), 'left');
  assert.equal(filledHalf(picture, cell(1)), undefined);
  assert.deepEqual(picture.crop(cell(0, 1)), picture.crop(cell(2, 1)), 'what it lacks comes from the bundled face');
  assert.equal(filledHalf(picture, cell(3)), 'right', 'a character that is not bundled comes from any font');
  assert.ok(picture.share(cell(3, 1)) > 0.1, 'and one that no font has is a box');
  assert.deepEqual(
    warnings.map(({ code, message }) => [code, message.match(/U\+\w+/g)]),
    [['missing-glyph', ['U+10D0']]],
  );
});

test('deviceFonts: false leaves the device out of it', async () => {
  const { picture, fonts, warnings } = await draw(devicePage, { settings: { deviceFonts: false } });
  assert.ok(fonts.every(({ origin }) => origin === 'bundled'));
  assert.deepEqual(picture.crop(cell(0)), picture.crop(cell(2)));
  assert.deepEqual(warnings[0].message.match(/U\+\w+/g), ['U+0E01', 'U+10D0']);
});
