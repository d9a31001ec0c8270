// The guide's routes to a file, from the element, with real taps.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { inTurn } from '../network/servers.js';
import { specimenBytes } from '../support/specimens.js';
import { button, choose, DESKTOP, INVOICE, PHONE, serve, SIX_PAGES, useBrowser } from '../viewer/harness.js';
import { HOSTS } from './hosts.js';

const PDF = specimenBytes('digital-stamp.pdf');
const OFD = '/tests/specimens/ofd-digital.ofd';
const kit = useBrowser({
  '/both.zip': serve(zipSync({ 'a.pdf': PDF, 'b.ofd': specimenBytes('ofd-digital.ofd') })),
});

const phoneOf = ({ userAgent }, viewport = PHONE.viewport) => ({ ...PHONE, deviceScaleFactor: 1, userAgent, viewport });
const WECHAT = phoneOf(HOSTS.wechatIos);
const guide = (page) => page.getByRole('dialog');
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Runs in the page: the seconds that the guide waits for a server are ten times shorter, or else ten times longer. */
function scaleWaits() {
  const { setTimeout } = window;
  window.setTimeout = (work, ms, ...rest) =>
    setTimeout(work, ms === 2500 || ms === 3000 ? ms * (window.isHasty ? 0.1 : 10) : ms, ...rest);
}

const open = (properties, device = WECHAT) => kit.open(properties, device, { prepare: scaleWaits });

async function tapDownload(page) {
  await button(page, 'Download').tap();
  await guide(page).waitFor();
}

test('a double click saves once', async () => {
  const page = await open({ src: INVOICE }, DESKTOP);
  await Promise.all([page.waitForEvent('download'), button(page, 'Download').dblclick({ delay: 60 })]);
  assert.equal(await page.evaluate(() => window.detailsOf('download').length), 1);
});

test('the second tap of a double tap leaves the guide open, and a later one closes it', async () => {
  const page = await open({ src: INVOICE });
  const spot = middleOf(await button(page, 'Download').boundingBox());
  const devtools = await page.context().newCDPSession(page);
  const tapAt = async (timestamp) => {
    for (const type of ['touchStart', 'touchEnd']) {
      timestamp += 0.02;
      const touchPoints = type === 'touchEnd' ? [] : [{ x: spot[0], y: spot[1] }];
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    }
    await page.evaluate(() => window.twoFrames());
  };
  const start = Date.now() / 1000;
  await tapDownload(page);
  await tapAt(start + 0.2);
  assert.equal(await guide(page).count(), 1);
  await tapAt(Date.now() / 1000 + 1);
  await guide(page).waitFor({ state: 'detached' });
});

test('nothing shows through at the arrow, and the buttons are in view on a phone held either way', async () => {
  for (const viewport of [PHONE.viewport, { width: 844, height: 330 }, { width: 320, height: 450 }]) {
    const page = await open({ src: INVOICE }, phoneOf(HOSTS.wechatIos, viewport));
    const clip = await button(page, 'Download').boundingBox();
    await tapDownload(page);
    for (const name of ['Copy link', 'Save as picture']) {
      const { y, height } = await button(page, name).boundingBox();
      assert.ok(y > 0 && y + height <= viewport.height, `${name} at ${viewport.width}`);
    }
    const { data } = PNG.sync.read(await page.screenshot({ clip }));
    const blue = data.filter((_, at) => at % 4 === 2 && data[at] - data[at - 2] > 15 && data[at] < 80);
    assert.equal(blue.length, 0, 'the Download button is hidden');
  }
});

test('with a public link the steps lead to that, and not back to the page', async () => {
  const page = await open({ src: INVOICE, publicUrl: '/public/1' });
  await tapDownload(page);
  assert.match(await guide(page).innerText(), /Tap Copy link.*address bar.*\/public\/1/s);
  assert.doesNotMatch(await guide(page).innerText(), /Sign in|···/);
  assert.equal(await page.locator('.arrow').count(), 0);
});

test('while publicUrl is silent the guide offers its other routes, and the link joins them', async () => {
  const page = await open({ src: INVOICE, httpHeaders: { 'x-token': 'a' } });
  await page.evaluate(() => {
    window.isHasty = true;
    window.viewer.publicUrl = () => new Promise((resolve) => (window.answer = resolve));
  });
  await tapDownload(page);
  assert.match(await guide(page).innerText(), /Open in Safari.*Getting a link….*Save as picture/s);
  await page.evaluate(() => window.answer('/public/late'));
  await guide(page).getByText('/public/late').waitFor();
});

test('a link is offered only once it is seen to work without cookies, and a cut network is not "no link"', async () => {
  let refuse;
  const asked = new Promise((resolve) => (refuse = resolve));
  kit.site.routes['/private.pdf'] = inTurn(serve(PDF), (_, response) => refuse(response));
  const slow = await open({ src: '/private.pdf' });
  await slow.evaluate(() => (window.isHasty = true));
  await tapDownload(slow);
  assert.match(await guide(slow).innerText(), /Getting a link…/);
  assert.equal(await button(slow, 'Copy link').count(), 0);
  (await asked).writeHead(401).end();
  await guide(slow).getByText('has no link').waitFor();

  const page = await open({ src: INVOICE });
  await page.route(`**${INVOICE}`, (route) => route.abort());
  await tapDownload(page);
  assert.match(await guide(page).innerText(), /Check your connection/);
  await page.unrouteAll();
  await button(page, 'Try again').tap();
  await button(page, 'Copy link').waitFor();
});

test('every page can be saved as a picture', async () => {
  const page = await open({ src: SIX_PAGES, page: 5 });
  await tapDownload(page);
  const pictures = new Set();
  for (const [name, number] of [
    ['Save as picture', 5],
    ['Next page', 6],
    ['Previous page', 5],
    ['Previous page', 4],
  ]) {
    await button(guide(page), name).tap();
    await guide(page).getByText(`Page ${number} of 6`).waitFor();
    pictures.add(await page.getByRole('img', { name: 'A picture of the page' }).getAttribute('src'));
    assert.equal(await button(guide(page), 'Next page').count(), Number(number < 6));
  }
  assert.equal(pictures.size, 3);
});

test('the steps for a PDF copy lead to the copy, and nothing says that it was saved', async () => {
  for (const properties of [
    { src: OFD, publicUrl: OFD },
    { src: INVOICE, watermark: 'Copy' },
  ]) {
    const page = await open(properties);
    await choose(page, 'Save as PDF (a copy)');
    assert.match(await guide(page).innerText(), /choose Save as PDF again/);
    assert.doesNotMatch(await guide(page).innerText(), /http|Download again/);
    await page.evaluate(() => window.viewer.download({ as: 'pdf' }).then(window.twoFrames));
    assert.equal(await page.locator('.toast').count(), 0);
  }
});

test("in a mini-program, a file inside a ZIP has the ZIP's link and its own picture", async () => {
  const properties = { src: '/both.zip', accept: 'zip', publicUrl: '/public/zip', miniProgramPage: '/pages/save' };
  const page = await open({ ...properties, toolbar: 'sidebar download' }, phoneOf(HOSTS.miniProgram));
  await page.evaluate(() => {
    window.wx = { miniProgram: { navigateTo: ({ url, success }) => success((window.opened = url)) } };
  });
  await button(page, 'Contents').tap();
  await page.getByText('Files', { exact: true }).tap();
  await button(page, 'Download b.ofd').tap();
  assert.match(await guide(page).innerText(), /inside both\.zip.*\/public\/zip/s);
  await button(page, 'Save in the mini-program').tap();
  const opened = await (await page.waitForFunction(() => window.opened)).jsonValue();
  assert.match(decodeURIComponent(opened), /^\/pages\/save\?url=.*\/public\/zip&filename=both\.zip$/);
  await button(page, 'Save as picture').tap();
  await page.getByRole('img', { name: 'A picture of the page' }).waitFor();
});

test("the host's own actions are in the guide, which makes way for them and reports their failure", async () => {
  const page = await open({ src: INVOICE, httpHeaders: { 'x-token': 'a' } });
  await page.evaluate(() => {
    window.calls = [];
    const run = async (file) => {
      window.calls.push([file.filename, Boolean(document.querySelector('[data-download-guide]'))]);
      if (window.calls.length === 1) throw new Error('The mail server is down.');
    };
    window.viewer.guideActions = [{ label: '<b>发送到邮箱</b>', run }];
  });
  await tapDownload(page);
  assert.equal(await guide(page).locator('.primary').textContent(), '<b>发送到邮箱</b>');
  await guide(page).locator('.primary').tap();
  await page.getByText('That did not work.').waitFor();
  await button(page, 'Other ways').tap();
  await guide(page).locator('.primary').press('Enter');
  assert.deepEqual(await page.evaluate(() => window.calls), Array(2).fill(['digital-stamp.pdf', false]));
});
