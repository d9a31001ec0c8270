import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { Picture } from '../support/picture.js';
import { startSite } from '../support/site.js';
import { IMAGE_KINDS, PAYLOAD, QR_BOX, qrPage, RULE_COUNT, rulesPage, samplerPage, vectorQrPage } from './pages.js';

let browser, site, page;
before(async () => {
  [browser, site] = await Promise.all([launchChromium(), startSite()]);
  page = await openPage(browser, site);
});
after(async () => {
  await browser.close();
  site.close();
});

/** The first page of `pdf` as the canvas shows it, for each of `views`. */
async function draw(pdf, views, tab = page) {
  const pictures = await tab.evaluate(
    async ({ base64, views }) => {
      const doc = await window.lib.openDocument({ base64 });
      const canvases = await Promise.all(views.map((view) => doc.renderPage(1, view)));
      await doc.close();
      return canvases.map((canvas) => canvas.toDataURL().split(',')[1]);
    },
    { base64: pdf.toString('base64'), views },
  );
  return pictures.map((png, at) => new Picture(Buffer.from(png, 'base64'), views[at].scale));
}

for (const side of [37, 1666]) {
  test(`a QR code of ${side} pixels scans at every size`, async () => {
    // From an invoice 1200 pixels wide, as on a phone, up.
    const views = [{ scale: 2 }, { scale: 2.69 }, { scale: 3.3, rotation: 90 }, { scale: 6.1 }];
    for (const kind of IMAGE_KINDS) {
      for (const picture of await draw(qrPage(side, kind), views)) {
        assert.equal(picture.scan(QR_BOX), PAYLOAD, `${kind} at ${picture.scale}`);
      }
    }
    const [slanted] = await draw(qrPage(side, 'gray', 12), [{ scale: 3.3 }]);
    assert.equal(slanted.scan([60, 60, 140, 140]), PAYLOAD);
  });
}

test('a QR code of filled squares scans', async () => {
  for (const picture of await draw(vectorQrPage(), [{ scale: 2.69 }, { scale: 3.05 }, { scale: 4.1 }])) {
    assert.equal(picture.scan(QR_BOX), PAYLOAD, `at ${picture.scale}`);
  }
});

/** The ink of each rule that crosses the middle of a picture, in pixels, and its darkest level. */
function weigh({ width, data }, turned) {
  const rules = [];
  for (let at = 0, previous = 0; at < width; at++) {
    const [x, y] = turned ? [at, width >> 1] : [width >> 1, at];
    const dark = 255 - data[(y * width + x) * 4];
    if (dark && !previous) rules.push({ weight: 0, darkest: 0 });
    if (dark) {
      rules.at(-1).weight += dark / 255;
      rules.at(-1).darkest = Math.max(rules.at(-1).darkest, dark);
    }
    previous = dark;
  }
  return rules;
}

const WAYS = {
  stroked: (width) => (y) => `${width} w 10 ${y} m 190 ${y} l S`,
  filled: (width) => (y) => `10 ${y} 180 ${width} re f`,
};
for (const [way, rule] of Object.entries(WAYS)) {
  test(`${way} rules all show, with one weight`, async () => {
    const views = [0.6, 1.33, 2.69, 4.5].flatMap((scale) => [0, 90].map((rotation) => ({ scale, rotation })));
    for (const width of [0, 0.1, 0.48, 1]) {
      (await draw(rulesPage(rule(width)), views)).forEach((picture, at) => {
        const [rules, label] = [weigh(picture, views[at].rotation), `${width} pt in ${JSON.stringify(views[at])}`];
        assert.equal(rules.length, RULE_COUNT, label);
        for (const { weight, darkest } of rules) {
          assert.equal(darkest, 255, label);
          assert.ok(Math.abs(weight - rules[0].weight) < 0.01, label);
          assert.ok(Math.abs(weight - width * picture.scale - 0.5) <= 0.52, label);
        }
      });
    }
  });
}

test('a canvas that is given only the ink holds the same pixels as a whole tile', async () => {
  const found = await page.evaluate(async (base64) => {
    const doc = await window.lib.openDocument({ base64 });
    const results = [];
    // The second takes two bands, and the third is narrower than a patch.
    for (const scale of [3.1, 8.3, 0.1]) {
      const canvas = await doc.renderPage(1, { scale });
      const { width, height } = canvas;
      const { data } = await doc.renderTile(1, { scale, x: 0, y: 0, width, height });
      const shown = canvas.getContext('2d').getImageData(0, 0, width, height).data;
      // Coverage is summed from the corner of each band, so it may round the other way.
      const same = data.every((level, at) => Math.abs(level - shown[at]) <= 1);
      results.push({ hasInk: data.some((level) => level < 200), same });
    }
    await doc.close();
    return results;
  }, samplerPage().toString('base64'));
  assert.deepEqual(found, Array(3).fill({ hasInk: true, same: true }));
});

test('the SIMD and the baseline engine paint the same pixels', async () => {
  const old = await openPage(browser, site);
  await old.evaluate(() => (WebAssembly.validate = () => false));
  const views = [{ scale: 0.9 }, { scale: 3.1 }];
  const [fast, plain] = [await draw(samplerPage(), views), await draw(samplerPage(), views, old)];
  for (const variant of ['simd', 'baseline']) {
    assert.ok(
      site.requests.some((path) => path.startsWith(`/pkg/engine/${variant}`)),
      `${variant} was not loaded`,
    );
  }
  fast.forEach((picture, at) => {
    assert.ok(picture.share([0, 0, 200, 200]) > 0.3);
    assert.ok(picture.data.equals(plain[at].data), `at scale ${picture.scale}`);
  });
});
