// Libraries that change the whole page, or that fetch the file for the viewer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOSTS, saved } from '../download/hosts.js';
import { specimenBytes } from '../support/specimens.js';
import { button, detailsOf, INVOICE, serve, show } from '../viewer/harness.js';
import { bundle, IPHONE, useLibraries } from './support.js';

const PDF = specimenBytes('digital-stamp.pdf');
const json = (value) => serve(Buffer.from(JSON.stringify(value)), 'application/json');
const kit = useLibraries({
  '/chunked.pdf': (_, response) => response.write(PDF.subarray(0, 5000), () => response.end(PDF.subarray(5000))),
  '/wrapped': json({ code: 0, data: PDF.toString('base64') }),
  '/refused': json({ code: 401, msg: '<b>登录已过期</b>' }),
  '/token': (request, response) => (request.headers.token ? response.end(PDF) : response.writeHead(401).end()),
  '/weixin.js': await bundle(`import wx from 'weixin-js-sdk'; window.sdk = wx;`),
});

async function assertSaves(page, act) {
  page.downloads = [];
  page.once('download', (download) => page.downloads.push(download));
  await act();
  assert.ok((await saved(page)).bytes.equals(PDF));
}

test('with FastClick on an iPhone, the viewer and the guide answer taps', async () => {
  const page = await kit.with(['fastclick/lib/fastclick.js'], { ...IPHONE, userAgent: HOSTS.wechatIos.userAgent });
  await page.evaluate(() => {
    // Taps by a test come quicker than a person's, and would count as double.
    window.FastClick.attach(document.body, { tapDelay: 1 });
    document.body.appendChild(document.createElement('p')).textContent = 'Theirs';
    document.addEventListener('click', (event) => (window.wasForwarded ??= event.forwardedTouchEvent));
  });
  await show(page, { src: INVOICE });
  await page.getByText('Theirs').tap();
  await page.waitForFunction(() => window.wasForwarded);
  await button(page, 'More').tap();
  await page.getByRole('menu').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Download').tap();
  await button(page, 'Copy link').tap();
  await page.getByText(/Link copied|Could not copy/).waitFor();
});

test('with vConsole on, a chunked response is shown and saved', async () => {
  const page = await kit.with(['vconsole/dist/vconsole.min.js']);
  await page.evaluate(() => new Promise((onReady) => new window.VConsole({ onReady })));
  await show(page, { src: '/chunked.pdf' });
  assert.deepEqual(await detailsOf(page, 'error'), []);
  await assertSaves(page, () => page.evaluate(() => window.lib.download('/chunked.pdf')));
});

/** Gives the viewer what axios fetched, and says how that ended. */
function showFromAxios(page, url, config, property, whole = false) {
  return page.evaluate(
    async ([url, config, property, whole]) => {
      const response = await window.axios.get(url, config);
      window.viewer?.remove();
      window.events.length = 0;
      return window.next(window.mount({ [property]: whole ? response : response.data }), 'load', 'error');
    },
    [url, config, property, whole],
  );
}

test('what axios gives is shown and saved, as data or as src', async () => {
  const page = await kit.with(['axios/dist/axios.min.js']);
  for (const given of [
    [INVOICE, { responseType: 'blob' }, 'src'],
    [INVOICE, { responseType: 'arraybuffer' }, 'src'],
    [INVOICE, { responseType: 'blob' }, 'data', true],
    ['/wrapped', {}, 'data'],
    ['/wrapped', { responseType: 'blob' }, 'data'],
    ['/wrapped', { responseType: 'text' }, 'src'],
  ]) {
    assert.equal(await showFromAxios(page, ...given), 'load', JSON.stringify(given));
    await assertSaves(page, () => button(page, 'Download').click());
  }
});

test("axios's mistakes and the server's refusals are named, and nothing is requested", async () => {
  const page = await kit.with(['axios/dist/axios.min.js']);
  const requested = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'fetch' && requested.push(new URL(request.url()).pathname),
  );
  for (const property of ['src', 'data']) {
    await showFromAxios(page, INVOICE, {}, property);
    assert.match((await detailsOf(page, 'error'))[0].message, /responseType/);
  }
  await showFromAxios(page, '/refused', { responseType: 'blob' }, 'data');
  await page.getByText('The server says: <b>登录已过期</b>', { exact: true }).waitFor();
  assert.deepEqual(
    requested.filter((path) => !path.startsWith('/pkg/')),
    [],
  );
});

test('new headers are tried, in a Headers object as in those of axios', async () => {
  const page = await kit.with(['axios/dist/axios.min.js']);
  for (const kind of ['Headers', 'AxiosHeaders']) {
    const outcomes = await page.evaluate(async (kind) => {
      const Kind = window[kind] ?? window.axios[kind];
      const viewer = window.mount({ src: '/token', httpHeaders: new Kind({ other: 'a' }) });
      const first = await window.next(viewer, 'load', 'error');
      viewer.httpHeaders = new Kind({ token: 'a' });
      return [first, await window.next(viewer, 'load', 'error')];
    }, kind);
    assert.deepEqual(outcomes, ['error', 'load']);
  }
});

test('with weixin-js-sdk imported, a mini-program gets the call that the SDK itself would make', async () => {
  const page = await kit.with(['/weixin.js'], { ...IPHONE, userAgent: HOSTS.miniProgram.userAgent });
  const { hasGlobal, strategy, calls } = await page.evaluate(async (url) => {
    const calls = [];
    window.WeixinJSBridge = {
      invoke(method, { name, arg }, answer) {
        calls.push({ method, name, arg });
        answer({ err_msg: `${method}:ok` });
      },
    };
    const { strategy } = await window.lib.download(url, { miniProgramPage: '/pages/save' });
    window.sdk.miniProgram.navigateTo({ url: calls[0].arg.url });
    return { hasGlobal: 'wx' in window, strategy, calls };
  }, INVOICE);
  assert.deepEqual([hasGlobal, strategy, calls.length], [false, 'mini-program', 2]);
  assert.deepEqual(calls[0], calls[1]);
});
