// Scrolling and the keyboard inside other people's popups, whose locks and traps cannot see into a shadow root.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOSTS } from '../download/hosts.js';
import { button, DESKTOP, fingers, settle, SIX_PAGES } from '../viewer/harness.js';
import { bundle, IPHONE, ready, useLibraries } from './support.js';

const kit = useLibraries({
  '/radix.js': await bundle(`
    import * as React from 'react';
    import * as ReactDOM from 'react-dom/client';
    import * as Dialog from '@radix-ui/react-dialog';
    Object.assign(window, { React, ReactDOM, Dialog });`),
});

const VIEWER = `<pdf-viewer src="${SIX_PAGES}" style="height:400px"></pdf-viewer>`;
const REACT = ['react/umd/react.production.min.js', 'react-dom/umd/react-dom.production.min.js'];

function mountVue(template) {
  const { Vue, vant, ElementPlus } = window;
  const root = document.body.appendChild(document.createElement('div'));
  const options = {
    template,
    data: () => ({ open: true, busy: false }),
    methods: { refresh: () => (window.refreshed = true) },
  };
  if (!Vue.createApp) return void new Vue(options).$mount(root);
  const app = Vue.createApp(options).use(vant ?? ElementPlus);
  app.config.compilerOptions.isCustomElement = (tag) => tag === 'pdf-viewer';
  app.mount(root);
}

async function inVue(files, template, device = IPHONE) {
  const page = await kit.with(files, device);
  await page.evaluate(mountVue, template);
  await ready(page);
  return page;
}

/** `render(h, viewer)` runs in the page. */
async function inReact(files, render, device = IPHONE) {
  const page = await kit.with(files, device);
  await page.evaluate(`{
    const viewer = React.createElement('pdf-viewer', { src: '${SIX_PAGES}', style: { height: 400 } });
    ReactDOM.createRoot(document.body.appendChild(document.createElement('div'))).render((${render})(React.createElement, viewer));
  }`);
  await ready(page);
  return page;
}

const vant2 = (template) =>
  inVue(
    ['vant-2/lib/index.css', 'vue-2/dist/vue.min.js', 'vant-2/lib/vant.min.js'],
    template.replace('v-model:show', 'v-model'),
  );
const vant4 = (template) =>
  inVue(['vant/lib/index.css', 'vue/dist/vue.global.prod.js', 'vant/lib/vant.min.js'], template);
const antd = (render) =>
  inReact([...REACT, 'antd-mobile/bundle/style.css', 'antd-mobile/bundle/antd-mobile.umd.js'], render);
const radix = (device) =>
  inReact(
    ['/radix.js'],
    (h, viewer) => {
      const { Root, Portal, Overlay, Content, Close } = window.Dialog;
      const content = h(
        Content,
        { style: { position: 'fixed', inset: 20 } },
        h(Close, { id: 'close' }, 'Shut'),
        viewer,
      );
      return h(Root, { defaultOpen: true }, h(Portal, null, h(Overlay), content));
    },
    device,
  );
const elementPlus = (inside) =>
  inVue(
    ['element-plus/dist/index.css', 'vue/dist/vue.global.prod.js', 'element-plus/dist/index.full.min.js'],
    `<el-dialog v-model="open" width="900">${inside}</el-dialog>`,
    DESKTOP,
  );

const scrollTop = (page) => page.locator('.viewport').evaluate((viewport) => viewport.scrollTop);

/** Drags down the screen by `distance`, or up, and holds still so that nothing is flung. */
async function drag(page, distance) {
  const { x, y, width, height } = await page.locator('.viewport').boundingBox();
  const at = (offset) => [x + width / 2, y + height / 2 + offset];
  await (await fingers(page)).drag([[at(-distance / 2), at(distance / 2)]]);
}

async function assertScrolls(page) {
  await drag(page, -200);
  await page.waitForFunction(
    () => document.querySelector('pdf-viewer').shadowRoot.querySelector('.viewport').scrollTop > 100,
  );
}

const POPUPS = {
  Popup: `<van-popup v-model:show="open" position="bottom">${VIEWER}</van-popup>`,
  Dialog: `<van-dialog v-model:show="open">${VIEWER}</van-dialog>`,
  ActionSheet: `<van-action-sheet v-model:show="open" title="Invoice">${VIEWER}</van-action-sheet>`,
};
for (const [version, open] of Object.entries({ 2: vant2, 4: vant4 })) {
  for (const [name, template] of Object.entries(POPUPS))
    test(`a finger scrolls it in Vant ${version}'s ${name}`, async () => assertScrolls(await open(template)));
}

test("a finger scrolls it in antd-mobile's Popup", async () => {
  await assertScrolls(await antd((h, viewer) => h(window.antdMobile.Popup, { visible: true }, viewer)));
});

test("a finger and the wheel scroll it in Radix's Dialog", async () => {
  await assertScrolls(await radix(IPHONE));
  const page = await radix(DESKTOP);
  await page.locator('.viewport').hover();
  await page.mouse.wheel(0, 300);
  await page.waitForFunction(
    () => document.querySelector('pdf-viewer').shadowRoot.querySelector('.viewport').scrollTop > 200,
  );
});

test("the guide can be used over Radix's Dialog, which stays open", async () => {
  const page = await radix({ ...IPHONE, userAgent: HOSTS.wechatIos.userAgent });
  await button(page, 'Download').tap();
  await page.getByText('Copy link').tap();
  await page.getByText(/Link copied|Could not copy/).waitFor();
  await page.locator('[data-download-guide] .close').tap();
  await assertScrolls(page);
});

const PULL = `<van-pull-refresh v-model="busy" @refresh="refresh">${VIEWER}</van-pull-refresh>`;
const PULLS = {
  'Vant 2': () => vant2(PULL),
  'Vant 4': () => vant4(PULL),
  'antd-mobile': () =>
    antd((h, viewer) =>
      h(window.antdMobile.PullToRefresh, { onRefresh: async () => (window.refreshed = true) }, viewer),
    ),
};
for (const [name, open] of Object.entries(PULLS)) {
  test(`in ${name}, dragging back to the top does not refresh, and a pull from there does`, async () => {
    const page = await open();
    await page.locator('.viewport').evaluate((viewport) => (viewport.scrollTop = 80));
    await settle(page);
    await drag(page, 300);
    assert.deepEqual([await scrollTop(page), await page.evaluate(() => window.refreshed)], [0, undefined]);
    await drag(page, 300);
    await page.waitForFunction(() => window.refreshed);
  });
}

/** The names of what Tab reaches, from the dialog's own close button round to it again. */
async function tabRound(page, close, key) {
  const stops = [];
  await page.locator(close).focus();
  while (stops.length < 30) {
    await page.keyboard.press(key);
    const name = await page.evaluate((close) => {
      const { activeElement } = document;
      if (activeElement.matches(close)) return null;
      const stop = activeElement.shadowRoot?.activeElement;
      return stop ? stop.getAttribute('aria-label') || stop.href || stop.textContent : activeElement.tagName;
    }, close);
    if (name === null) break;
    stops.push(name);
  }
  return stops;
}

const TRAPS = {
  'Element Plus': [() => elementPlus(VIEWER), '.el-dialog__headerbtn'],
  Radix: [() => radix(DESKTOP), '#close'],
};
for (const [name, [open, close]] of Object.entries(TRAPS)) {
  test(`Tab goes through the viewer in ${name}'s dialog, both ways, and stays in the dialog`, async () => {
    const page = await open();
    await button(page, 'Invoice details').waitFor();
    const stops = await tabRound(page, close, 'Tab');
    assert.ok(
      ['Download', 'More'].every((stop) => stops.includes(stop)),
      stops.join(),
    );
    assert.ok(new Set(stops).size === stops.length && !stops.includes('BODY'), stops.join());
    assert.deepEqual(await tabRound(page, close, 'Shift+Tab'), stops.reverse());
  });
}
