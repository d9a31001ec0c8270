// Each strategy under its host's user agent, with the host's reported restrictions imitated.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { createApp } from '../../examples/signed-url/app.js';
import { HOSTS, saved, savedElsewhere, tap, tapUrl } from './hosts.js';
import { OFD, PDF, PDF_URL, useBrowserAndSites } from './site.js';

const world = useBrowserAndSites();
const IN_MEMORY = { base64: PDF.toString('base64') };
const WITH_TOKEN = { httpHeaders: { authorization: 'Bearer secret' } };

const shared = async (page) => (await page.waitForFunction(() => window.shared)).jsonValue();

async function startSignedApp(t, now) {
  const invoices = new Map([
    ['1', { name: '发票 (1).pdf', bytes: PDF }],
    ['2', { name: 'other.ofd', bytes: OFD }],
  ]);
  const server = createApp({ invoices, packageRoot: new URL('../../', import.meta.url), now }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('browsers that drop blobs get a real URL', async () => {
  for (const host of [HOSTS.huawei, HOSTS.xiaomi, HOSTS.quark]) {
    const page = await world.open(host);
    assert.equal(await tapUrl(page, '/token.pdf', { ...WITH_TOKEN, publicUrl: `${world.other.url}/public` }), 'anchor');
    assert.ok((await saved(page)).bytes.equals(PDF));
    assert.equal(await tapUrl(page, PDF_URL), 'anchor');
    assert.ok((await saved(page)).bytes.equals(PDF));
  }
});

test('where a blob may have been dropped, other ways stay in reach', async () => {
  const page = await world.open(HOSTS.oppo);
  assert.equal(await tapUrl(page, IN_MEMORY), 'blob');
  await page.getByRole('button', { name: 'Other ways' }).click();
  await page.getByText('no link that another browser could open').waitFor();
  assert.equal(await page.getByRole('button', { name: 'Save or share' }).count(), 0);
});

test('a home-screen app and an iOS web view share the file', async () => {
  for (const host of [HOSTS.homeScreen, HOSTS.iosView]) {
    const page = await world.open(host);
    assert.equal(await tapUrl(page, '/tests/specimens/ofd-digital.ofd'), 'share');
    assert.deepEqual(await shared(page), { name: 'ofd-digital.ofd', type: 'application/ofd', bytes: [...OFD] });
  }
});

test('when the tap has expired, the guide asks for another', async () => {
  const page = await world.open(HOSTS.homeScreen);
  await page.evaluate(() => (window.tapHasExpired = true));
  assert.equal(await tapUrl(page, PDF_URL), 'guide');
  await page.evaluate(() => (window.tapHasExpired = false));
  await page.getByRole('button', { name: 'Save or share' }).click();
  assert.deepEqual((await shared(page)).bytes, [...PDF]);
});

test('a public link is made only where it helps, and failing to make one still leads somewhere', async () => {
  const call = (download, source) => download(source, { publicUrl: () => Promise.reject((window.wasAsked = true)) });
  const page = await world.open(HOSTS.desktop);
  assert.deepEqual([await tap(page, call, IN_MEMORY), await page.evaluate(() => window.wasAsked)], ['blob', undefined]);
  assert.equal(await tap(await world.open(HOSTS.wechatAndroid), call, IN_MEMORY), 'guide');
});

test('a save hook gets the file, and may decline it', async () => {
  const page = await world.open(HOSTS.androidView);
  const keep = (download, [url, options]) =>
    download(url, {
      ...options,
      save: async ({ filename, type, bytes, url }) =>
        void (window.shared = [filename, type, [...bytes], url ?? 'no link']),
    });
  assert.equal(await tap(page, keep, ['/token.pdf', WITH_TOKEN]), 'host');
  assert.deepEqual(await shared(page), ['token.pdf', 'application/pdf', [...PDF], 'no link']);
  assert.equal(await tap(page, keep, ['/token.pdf', {}]), 'not-a-document html');
  assert.equal(await tap(page, (download, url) => download(url, { save: () => false }), PDF_URL), 'guide');
});

test('a mini-program opens its native page, or else the guide', async () => {
  const page = await world.open(HOSTS.miniProgram);
  const options = {
    publicUrl: '/public?a=1&b=2',
    filename: '发票',
    miniProgramPage: '/pages/download/download?from=web',
  };
  assert.equal(await tapUrl(page, { base64: OFD.toString('base64') }, options), 'guide', 'without the JS-SDK');
  await page.keyboard.press('Escape');
  await page.evaluate(() => (window.wx = { miniProgram: { navigateTo: (call) => (window.opened = call) } }));
  assert.equal(await tapUrl(page, { base64: OFD.toString('base64') }, options), 'mini-program');
  const { pathname, searchParams } = new URL(await page.evaluate(() => window.opened.url), 'https://example.com');
  assert.equal(pathname, '/pages/download/download');
  assert.deepEqual(Object.fromEntries(searchParams), {
    from: 'web',
    url: `${world.site.url}/public?a=1&b=2`,
    filename: '发票.ofd',
  });
  await page.evaluate(() => window.opened.fail());
  await page.getByRole('button', { name: 'Copy link' }).waitFor();
});

test("a mini-program's bridge may come late, and one that never answers leads to the guide", async () => {
  const page = await world.open(HOSTS.wecomMini);
  const call = (download, url) => {
    const { addEventListener } = document;
    document.addEventListener = (type, ...rest) => {
      addEventListener.call(document, type, ...rest);
      if (type !== 'WeixinJSBridgeReady') return;
      window.WeixinJSBridge = { invoke: (_, { arg }) => (window.opened = arg.url) };
      document.dispatchEvent(new Event(type));
    };
    return download(url, { miniProgramPage: '/pages/save' });
  };
  assert.equal(await tap(page, call, PDF_URL), 'mini-program');
  assert.match(await page.evaluate(() => window.opened), /^\/pages\/save\?url=http/);
  await page.getByRole('button', { name: 'Copy link' }).waitFor();
});

test("Android's WeChat hands a signed link to a browser, with the guide behind it", async (t) => {
  const page = await world.open(HOSTS.wechatAndroid, await startSignedApp(t));
  await page.getByRole('button', { name: /^(下载|Download)$/ }).click();
  const handed = await saved(page);
  assert.equal(await page.getByRole('dialog').locator('.link').textContent(), handed.url);
  const file = await savedElsewhere(world.browser, handed.url);
  assert.equal(file.name, '发票 (1).pdf');
  assert.ok(file.bytes.equals(PDF));
});

test("the example's links work again and again, for one invoice, for ten minutes", async (t) => {
  let now = 1e12;
  const app = await startSignedApp(t, () => now);
  const status = async (path) => (await fetch(app + path)).status;
  const cookie = (await fetch(app)).headers.get('set-cookie').split(';')[0];
  const link = await (await fetch(`${app}/invoices/1/link`, { headers: { cookie } })).text();
  const paths = [
    link,
    link,
    link.replace('/1?', '/2?'),
    link.replace('expires=1', 'expires=2'),
    '/public/1',
    '/invoices/1/link',
  ];
  assert.deepEqual(await Promise.all(paths.map(status)), [200, 200, 403, 403, 403, 401]);
  now += 600_000;
  assert.equal(await status(link), 403);
});
