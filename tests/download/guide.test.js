import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { HOSTS, savedElsewhere, tap, tapUrl } from './hosts.js';
import { PDF, PDF_URL, send, useBrowserAndSites } from './site.js';

// A name that is not loopback's makes a page insecure, as plain http is.
const world = useBrowserAndSites(['--host-resolver-rules=MAP plain.test 127.0.0.1', '--no-proxy-server']);
const PICTURE = '/tests/specimens/ofd-digital.expected.png';

const guideText = (page) => page.getByRole('dialog').innerText();
const withPicture = (download, [url, picture, options]) =>
  download(url, { ...options, picture: async () => (await fetch(picture)).blob() });

async function paste(page) {
  await page.keyboard.press('Escape');
  await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
  await page.keyboard.press('ControlOrMeta+V');
  return page.locator('input').inputValue();
}

test('in WeChat on plain http, the copied link gives the file to another browser', async () => {
  const page = await world.open(HOSTS.wechatIos, world.site.url.replace('127.0.0.1', 'plain.test'));
  assert.equal(await page.evaluate(() => isSecureContext), false);
  assert.equal(await tapUrl(page, '/public'), 'guide');
  const arrow = await page.locator('.arrow').boundingBox();
  assert.ok(arrow.y < 20 && arrow.x + arrow.width > 350, 'the arrow is at the top right');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Link copied').waitFor();
  assert.ok((await savedElsewhere(world.browser, await paste(page))).bytes.equals(PDF));
  assert.deepEqual(page.downloads, []);
});

test('it says so when copying fails', async () => {
  const page = await world.open(HOSTS.androidView);
  await tapUrl(page, PDF_URL);
  await page.evaluate(() => void (document.execCommand = () => false));
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Could not copy').waitFor();
});

test('it is worded for the app, the system and the language', async () => {
  const cases = [
    ['wechatAndroid', 'zh', /微信内.*右上角微信的 ···.*“在浏览器打开”/s, 1],
    ['wechatIos', 'zh-Hant-HK', /微信內.*右上角.*Safari/s, 1],
    ['wecom', 'zh-CN', /企业微信内/, 1],
    ['dingtalk', 'ja-JP', /DingTalkでは.*Safariで開く/s, 1],
    ['alipay', 'fr', /in Alipay.*Open in Browser/s, 1],
    ['feishu', 'zh-TW', /飛書/, 1],
    ['qq', 'en', /in QQ/, 1],
    ['douyin', 'zh-Hans-TW', /抖音内/, 1],
    ['line', 'en', /menu of LINE/, 0],
    ['miniProgram', 'en', /^Save this file.*mini-program/s, 0],
    ['alipayMini', 'en', /^Save this file(?!.*Open in Browser)/s, 0],
    ['androidView', 'en', /^Save this file.*Try downloading here/s, 0],
  ];
  const page = await world.open(HOSTS.androidView);
  for (const [host, lang, words, arrows] of cases) {
    assert.equal(await tapUrl(page, PDF_URL, { lang, userAgent: HOSTS[host].userAgent }), 'guide');
    assert.match(await guideText(page), words);
    assert.equal(await page.locator('.arrow').count(), arrows, host);
    await page.keyboard.press('Escape');
  }
  await tapUrl(page, PDF_URL, { texts: { titlePlain: '<i>Ours</i>' } });
  assert.match(await guideText(page), /^<i>Ours<\/i>/);
});

test('a plain "en" on the page yields to a Chinese browser, and no other language does', async () => {
  const page = await world.open(HOSTS.wechatIos, '/', { locale: 'zh-CN' });
  for (const [lang, words] of Object.entries({ en: /微信内/, 'en-GB': /in WeChat/, ja: /WeChatでは/ })) {
    await page.evaluate((lang) => (document.documentElement.lang = lang), lang);
    await tapUrl(page, PDF_URL);
    assert.match(await guideText(page), words);
    await page.keyboard.press('Escape');
  }
});

test('it offers no link that another browser could not open, and no token', async () => {
  const page = await world.open(HOSTS.wechatAndroid);
  await page.evaluate(() => (document.cookie = 'session=secret'));
  const calls = [
    (download) => download('/token.pdf', { httpHeaders: { authorization: 'Bearer secret' } }),
    (download) => download(new Request('/token.pdf', { headers: { authorization: 'Bearer secret' } })),
    (download) => download('/cookie.pdf'),
    async (download) => {
      const url = URL.createObjectURL(await (await fetch('/cors.pdf')).blob());
      return download(url, { publicUrl: url });
    },
  ];
  for (const call of calls) {
    assert.equal(await tap(page, call), 'guide');
    assert.match(await guideText(page), /Sign in if asked.*no link that another browser could open/s);
    assert.doesNotMatch(await page.getByRole('dialog').innerHTML(), /secret|blob:|\.pdf|Copy link/);
    await page.keyboard.press('Escape');
  }
  assert.equal(await tapUrl(page, '/missing.pdf'), 'http');
});

test('under a strict CSP it is styled, and its picture is a labelled data: image in the light DOM', async () => {
  const policy =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:; require-trusted-types-for 'script'";
  const html = '<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css"><body>';
  world.site.routes['/strict'] = send(html, { 'content-type': 'text/html', 'content-security-policy': policy });
  world.site.routes['/page.css'] = send('img { pointer-events: none } div { display: none }', {
    'content-type': 'text/css',
  });
  const page = await world.open(HOSTS.wechatIos, '/strict');
  await page.evaluate(() =>
    addEventListener('securitypolicyviolation', (event) => (window.violated = event.violatedDirective)),
  );
  await tap(page, withPicture, [PDF_URL, PICTURE]);
  assert.deepEqual(await page.getByRole('dialog').boundingBox(), { x: 0, y: 0, width: 375, height: 667 });
  await page.getByRole('button', { name: 'Save as picture' }).click();
  await page.getByText('only a copy, not the original').waitFor();
  const pressed = await page.evaluate(() => {
    const { x, y, width, height } = document.querySelector('img').getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2).src;
  });
  assert.match(pressed, /^data:image\/png;base64,/);
  assert.equal(await page.evaluate(() => window.violated), undefined);
});

test('a picture that cannot be made is reported', async () => {
  const page = await world.open(HOSTS.wechatIos);
  await tap(page, withPicture, [PDF_URL, '/missing.png']);
  await page.getByRole('button', { name: 'Save as picture' }).click();
  await page.getByText('could not be made').waitFor();
});

test('it passes axe, holds the focus, and gives it back', async () => {
  const page = await world.open(HOSTS.dingtalk);
  await page.evaluate(axe.source);
  const violations = () =>
    page.evaluate(async () => (await window.axe.run('[data-download-guide]')).violations.map(({ id }) => id));
  const focused = () =>
    page.evaluate(() => document.activeElement.shadowRoot?.activeElement.className ?? document.activeElement.id);
  for (const theme of ['light', 'dark']) {
    await tap(page, withPicture, [PDF_URL, PICTURE, { theme }]);
    assert.deepEqual(await violations(), []);
    const stops = [];
    for (let presses = 0; presses < 6; presses++) stops.push(await page.keyboard.press('Tab').then(focused));
    assert.deepEqual(stops, ['link', 'action primary', 'action', 'action', 'close', 'link']);
    await page.getByRole('button', { name: 'Save as picture' }).click();
    await page.getByRole('img').waitFor();
    assert.deepEqual(await violations(), []);
    await page.keyboard.press('Escape');
    assert.equal(await focused(), 'tap');
  }
});

test("it opens over the page's own modal dialog, and closes alone", async () => {
  const page = await world.open(HOSTS.wechatIos);
  await page.evaluate(() => {
    document.body.innerHTML = '<dialog id="theirs"><button id="tap"></button></dialog>';
    window.theirs.showModal();
  });
  await tapUrl(page, PDF_URL);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Link copied').waitFor();
  await page.keyboard.press('Escape');
  assert.deepEqual(await page.evaluate(() => [window.theirs.open, document.querySelector('[data-download-guide]')]), [
    true,
    null,
  ]);
});
