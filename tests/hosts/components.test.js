// The components on the frameworks' own runtimes: kept alive by Vue, and the list in each of the three.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { field, formFile } from '../editing/support.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { assertNear, DESKTOP, pageBox, serve, settle, SIX_PAGES } from '../viewer/harness.js';
import { html, ready, useLibraries } from './support.js';

const [PDF, OFD] = ['digital-stamp.pdf', 'ofd-digital.ofd'].map((name) =>
  specimens().find(({ file }) => file === name),
);
const imports = {
  vue: '/vue.js',
  react: '/react.js',
  'react-dom': '/react-dom.js',
  'fapiao-viewer': '/pkg/index.js',
  'fapiao-viewer/batch': '/pkg/batch.js',
};
const script = (code) => serve(Buffer.from(code), 'text/javascript');
const withScripts = (...files) =>
  html(
    `<script type="importmap">${JSON.stringify({ imports })}</script><div id="app"></div>` +
      files.map((file) => `<script src="/lib/${file}"></script>`).join(''),
  );
const asked = new Set();

const kit = useLibraries({
  '/vue.js': script('export const { h, toRaw } = Vue;'),
  '/react.js': script(
    'export const { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } = React;',
  ),
  '/react-dom.js': script('export const { createRoot } = ReactDOM;'),
  '/vue': withScripts('vue/dist/vue.global.prod.js'),
  '/vue2': withScripts('vue-2/dist/vue.min.js'),
  '/react': withScripts('react/umd/react.production.min.js', 'react-dom/umd/react-dom.production.min.js'),
  '/form.pdf': serve(formFile()),
  '/once.pdf': ({ url }, response) => {
    response.writeHead(asked.has(url) ? 410 : 200).end(specimenBytes('multi-page.pdf'));
    asked.add(url);
  },
});

/** `entry` is that of the component, and ends in the version of Vue. The page keeps the app as `state`. */
async function inVue(entry, template, data) {
  const page = await kit.blank(DESKTOP, { path: `/${entry.replace('batch/', '')}`, load: false });
  await page.evaluate(
    async ([entry, template, data]) => {
      const [{ Vue }, { default: Shown }] = [window, await import(`/pkg/${entry}.js`)];
      const options = { components: { Shown }, template, data: () => data };
      window.state = Vue.createApp ? Vue.createApp(options).mount('#app') : new Vue(options).$mount('#app');
    },
    [entry, template, data],
  );
  return page;
}

function showsTotal(page, ...some) {
  const cents = some.reduce((sum, { invoice }) => sum + Math.round(invoice.total * 100), 0);
  const total = (cents / 100).toLocaleString('en', { minimumFractionDigits: 2 });
  return page.locator('[part=total]', { hasText: `¥${total}` }).waitFor();
}

for (const vue of ['vue', 'vue2']) {
  test(`${vue}: keep-alive brings back the same spot of a link that works once`, async () => {
    const viewer = `<Shown v-if="isShown" src="/once.pdf?${vue}" :zoom="2" style="height:600px" />`;
    const page = await inVue(vue, `<div><keep-alive>${viewer}</keep-alive></div>`, { isShown: true });
    await ready(page);
    await page.locator('pdf-viewer').evaluate((element) => (window.viewer = element).goToPage(3));
    await page.locator('.viewport').evaluate((viewport) => viewport.scrollBy(-90, 333));
    await settle(page);
    const before = await pageBox(page, 3);

    await page.evaluate('state.isShown = false');
    await page.waitForFunction(() => window.viewer.document === null);
    const outcome = await page.evaluate(() => {
      window.state.isShown = true;
      return window.next(window.viewer, 'load', 'error');
    });
    assert.equal(outcome, 'load');
    const after = await pageBox(page, 3);
    for (const side of ['x', 'y', 'width']) assertNear(after[side], before[side], 1, side);
  });

  test(`${vue}: the list takes its props and events, and reads unchanged files once`, async () => {
    const template = '<Shown :files="files.slice()" cut-lines :title="loads" @load="loads++" />';
    const page = await inVue(`batch/${vue}`, template, { files: [PDF.url], loads: 0 });
    await showsTotal(page, PDF);
    await page.evaluate((url) => window.state.files.push(url), OFD.url);
    await showsTotal(page, PDF, OFD);
    await page.locator('invoice-list[cut-lines][title="2"]').waitFor();
  });
}

test('react: the list takes its props and events, and reads unchanged files once', async () => {
  const page = await kit.blank(DESKTOP, { path: '/react', load: false });
  await page.evaluate(async (url) => {
    const [{ React, ReactDOM }, { InvoiceList }] = [window, await import('/pkg/batch/react.js')];
    function Claim() {
      const [[files, setFiles], [loads, setLoads]] = [React.useState([url]), React.useState(0)];
      window.add = (another) => setFiles([...files, another]);
      const props = { files: [...files], cutLines: true, title: loads, onLoad: () => setLoads(loads + 1) };
      return React.createElement(InvoiceList, props);
    }
    ReactDOM.createRoot(document.querySelector('#app')).render(React.createElement(Claim));
  }, PDF.url);
  await showsTotal(page, PDF);
  await page.evaluate((url) => window.add(url), OFD.url);
  await showsTotal(page, PDF, OFD);
  await page.locator('invoice-list[cut-lines][title="2"]').waitFor();
});

test("React's renderPage and Vue 2's scoped slot lay a button over each page", async () => {
  const react = await kit.blank(DESKTOP, { path: '/react', load: false });
  await react.evaluate(async (src) => {
    const [{ React, ReactDOM }, { PdfViewer }] = [window, await import('/pkg/react.js')];
    const renderPage = ({ page }) => React.createElement('button', { onClick: () => (window.chosen = page) }, page);
    ReactDOM.createRoot(document.querySelector('#app')).render(React.createElement(PdfViewer, { src, renderPage }));
  }, SIX_PAGES);
  const slot = '<template #page="{ page }"><button @click="chosen = page">{{ page }}</button></template>';
  const vue = await inVue('vue2', `<Shown src="${SIX_PAGES}">${slot}</Shown>`, { chosen: 0 });
  for (const [page, chosen] of [
    [react, 'chosen'],
    [vue, 'state.chosen'],
  ]) {
    await page.locator('[slot=page-1] button').click();
    assert.deepEqual(await page.locator('[slot=page-1]').boundingBox(), await pageBox(page, 1));
    assert.deepEqual([await page.evaluate(chosen), await page.locator('[slot^=page-]').count()], [1, 6]);
  }
});

test('React and Vue bind `edits` both ways, without losing a letter or the history', async () => {
  const react = await kit.blank(DESKTOP, { path: '/react', load: false });
  await react.evaluate(async () => {
    const [{ React, ReactDOM }, { PdfViewer }] = [window, await import('/pkg/react.js')];
    function Form() {
      const [edits, setEdits] = React.useState({ fields: { name: 'A' } });
      window.state = { edits };
      const onEdit = ({ detail }) => setEdits(detail.edits);
      return React.createElement(PdfViewer, { src: '/form.pdf', editable: 'forms', edits, onEdit });
    }
    ReactDOM.createRoot(document.querySelector('#app')).render(React.createElement(Form));
  });
  const inModel = (entry, binding) =>
    inVue(entry, `<Shown src="/form.pdf" editable="forms" ${binding}="edits" />`, { edits: { fields: { name: 'A' } } });
  for (const page of [react, await inModel('vue', 'v-model:edits'), await inModel('vue2', ':edits.sync')]) {
    const reaches = (name) => page.waitForFunction((value) => window.state.edits.fields.name === value, name);
    await field(page, 'Full name').press('End');
    await page.keyboard.type('bcdefghijklmnop');
    await reaches('Abcdefghijklmnop');
    await page.keyboard.press('Control+z');
    await reaches('A');
  }
});
