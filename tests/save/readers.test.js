// A saved form in the two readers that the other tests do not use.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { startSite } from '../support/site.js';
import { difference } from '../write/pdfium.js';
import { formOf, MARKS, VALUES } from './forms.js';
import { pdfjsPicture, pdfjsRoutes, pikepdfValues } from './readers.js';
import { picturesOf, rewritten, saved } from './support.js';

test('pikepdf reads the values back, after either kind of cross-reference', async () => {
  for (const form of [formOf(), rewritten(formOf(), '--object-streams=generate')]) {
    const values = pikepdfValues(await saved(form, { fields: VALUES }));
    for (const [name, value] of Object.entries({ ...VALUES, agree: '/Agreed', bare: '/Yes', pay: '/1' }))
      assert.deepEqual(values[name], value, name);
  }
});

test('pdf.js shows the values and marks where we do, on a turned and cropped page too', async (t) => {
  const [site, browser] = [await startSite(pdfjsRoutes()), await launchChromium()];
  t.after(() => Promise.all([browser.close(), site.close()]));
  const page = await openPage(browser, site);
  // pdf.js keeps a note upright in its layer of annotations, which a bare canvas lacks.
  const turning = MARKS.filter(({ type }) => type !== 'note');
  for (const [entries, marks] of [
    ['', MARKS],
    ['/Rotate 90 /CropBox [10 20 290 390]', turning],
  ]) {
    for (const flatten of [false, true]) {
      const file = await saved(formOf({ page: entries }), { fields: VALUES, marks, flatten });
      const [ours] = await picturesOf(file);
      const share = difference(ours, await pdfjsPicture(page, file, 2));
      assert.ok(share < 0.003, `${share} of the page differs: ${entries}, flatten ${flatten}`);
    }
  }
});
