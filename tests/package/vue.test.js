// The Vue component's finer points, which the example app does not reach. How props reach the element is React's too.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { PdfViewer } from '../../pkg/vue.js';
import { launchChromium } from '../support/browser.js';
import { manyPages } from '../support/pdf.js';
import { startSite } from '../support/site.js';
import { eventually, newPage, VIEWER } from './support/invoice.js';

const IMPORTS = { vue: '/node_modules/vue/dist/vue.esm-browser.js', 'fapiao-viewer': '/pkg/index.js' };

const site = await startSite({
  '/five.pdf': (_, response) => response.end(manyPages(5)),
  '/four.pdf': (_, response) => response.end(manyPages(4)),
  '/two.pdf': (_, response) => response.end(manyPages(2)),
  '/private.pdf': ({ headers }, response) => response.writeHead(headers.token === 'good' ? 200 : 401).end(manyPages(3)),
});
const browser = await launchChromium();
after(() => browser.close().then(site.close));

/** Mounts a template on `state`, which the page keeps under that name. With `html` from a server, it hydrates. */
async function mount(t, template, state, html = '') {
  site.requests.length = 0;
  site.routes['/'] = (_, response) =>
    response.setHeader('content-type', 'text/html; charset=utf-8').end(`<!doctype html><link rel="icon" href="data:,">
      <script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script><div id="app">${html}</div>`);
  const { page, problems } = await newPage(t, browser);
  page.on('console', (message) => message.text().startsWith('[Vue warn]') && problems.push(message.text()));
  await page.goto(site.url);
  await page.evaluate(
    async ([template, state, hydrates]) => {
      const [vue, { PdfViewer }] = await Promise.all([import('vue'), import('/pkg/vue.js')]);
      const app = (hydrates ? vue.createSSRApp : vue.createApp)({
        components: { PdfViewer },
        template,
        data: () => state,
      });
      window.state = app.mount('#app');
    },
    [template, state, Boolean(html)],
  );
  const becomes = (expression, value) =>
    eventually(async () => assert.deepEqual(await page.evaluate(expression), value));
  return { page, problems, becomes };
}

test('bound page and zoom go both ways, and outlast a new source', async (t) => {
  const template = '<PdfViewer ref="viewer" :src="src" v-model:page="page" v-model:zoom="zoom" scroll-mode="page" />';
  const { page, problems, becomes } = await mount(t, template, { src: '/five.pdf', page: 3, zoom: 'auto' });
  const place = `[state.$refs.viewer.numPages, ${VIEWER}.page, state.page]`;
  await becomes(place, [5, 3, 3]);
  await page.evaluate("state.src = '/four.pdf'");
  await becomes(place, [4, 3, 3]);
  await page.evaluate("state.src = '/two.pdf'");
  await becomes(place, [2, 2, 2]);

  await page.evaluate('state.zoom = 2');
  await becomes(`${VIEWER}.zoom`, 2);
  await page.evaluate('state.$refs.viewer.zoomOut()');
  await becomes(`state.zoom < 2 && state.zoom === ${VIEWER}.zoom`, true);
  assert.deepEqual(problems, []);
});

test('a change inside reactive headers counts, and errors reach the handler', async (t) => {
  const template = '<PdfViewer src="/private.pdf" :http-headers="headers" @error="status = $event.detail.status" />';
  const { page, becomes } = await mount(t, template, { headers: { token: 'stale' }, status: 0 });
  await becomes('state.status', 401);
  await page.evaluate("state.headers.token = 'good'");
  await becomes(`${VIEWER}.numPages`, 3);
});

test('slots are filled, and an inline source is opened once', async (t) => {
  const template =
    '<PdfViewer :data="{ base64 }" @load="loads++"><template #toolbar><b>{{ loads }}</b></template></PdfViewer>';
  const { page, becomes } = await mount(t, template, { base64: manyPages(1).toString('base64'), loads: 0 });
  await becomes('state.loads', 1);
  assert.equal(await page.locator('b:visible').textContent(), '1');
  assert.ok(
    await page.evaluate(
      `(async (doc) => (state.loads++, await state.$nextTick(), doc && doc === ${VIEWER}.document))(${VIEWER}.document)`,
    ),
  );
});

test('the scoped slot is laid over each page, and follows the source', async (t) => {
  const template =
    '<PdfViewer :src="src"><template #page="{ page }"><button @click="chosen = page">{{ page }}</button></template></PdfViewer>';
  const { page, problems, becomes } = await mount(t, template, { src: '/five.pdf', chosen: 0 });
  await becomes(`${VIEWER}.querySelectorAll('[slot^=page-]').length`, 5);
  await page.evaluate("state.src = '/two.pdf'");
  await becomes(`${VIEWER}.querySelectorAll('[slot^=page-]').length`, 2);
  await page.evaluate(`${VIEWER}.goToPage(2)`);
  assert.deepEqual(
    await page.locator('[slot=page-2]').boundingBox(),
    await page.locator('[data-page="2"]').boundingBox(),
  );
  await page.locator('[slot=page-2] button').click();
  assert.deepEqual([await page.evaluate('state.chosen'), problems], [2, []]);
});

test('on a server it asks for the engine, if it knows where that is, and the page then fetches it once', async (t) => {
  const render = (props) => renderToString(createSSRApp({ render: () => h(PdfViewer, props) }));
  const props = { src: '/two.pdf', assetsBase: '/' };
  assert.doesNotMatch((await render({ src: props.src })) + (await render({ ...props, loading: 'lazy' })), /<link/);
  const { page, problems, becomes } = await mount(t, '<PdfViewer v-bind="props" />', { props }, await render(props));
  await becomes(`${VIEWER}.numPages`, 2);
  const cores = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap((entry) => (/core\.wasm/.test(entry.name) ? entry.initiatorType : [])),
  );
  assert.deepEqual([cores, problems], [['link'], []]);
});

test('it renders on a server, and after hydration asks once, with its headers', async (t) => {
  const render = (props) => renderToString(createSSRApp({ render: () => h(PdfViewer, props) }));
  assert.match(await render({ src: '/a.pdf' }), /^<pdf-viewer><a href="\/a\.pdf">/);
  assert.doesNotMatch(await render({ src: 'javascript:void 0' }), /<a/);
  assert.doesNotMatch(await render({ src: '/a.pdf', deny: 'print download' }), /<a/);

  const props = { src: '/private.pdf', httpHeaders: { token: 'good' } };
  const { problems, becomes } = await mount(t, '<PdfViewer v-bind="props" />', { props }, await render(props));
  await becomes(`${VIEWER}.numPages`, 3);
  assert.deepEqual([site.requests.filter((path) => path === props.src).length, problems], [1, []]);
});
