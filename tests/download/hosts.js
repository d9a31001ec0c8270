// Chromium made to behave as each host is reported to. The user agents are made up.
import { readFile } from 'node:fs/promises';

const ANDROID = 'Mozilla/5.0 (Linux; Android 14; T100) AppleWebKit/537.36 Chrome/120.0.0.0 Mobile Safari/537.36';
const VIEW = ANDROID.replace('T100', 'T100; wv');
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148';
const WINDOWS = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/120.0.0.0 Safari/537.36';

/** `drops` is which downloads vanish: `blobs`, or `all` that a page starts with an anchor's `download`. */
export const HOSTS = {
  desktop: { userAgent: WINDOWS },
  wechatPc: { userAgent: `${WINDOWS} MicroMessenger/7.0.20 WindowsWechat(0x1)` },
  wechatAndroid: { userAgent: `${VIEW} MicroMessenger/8.0.50`, drops: 'all' },
  wechatIos: { userAgent: `${IPHONE} MicroMessenger/8.0.50`, drops: 'all' },
  miniProgram: { userAgent: `${VIEW} MicroMessenger/8.0.50 miniProgram/wx0000`, drops: 'all' },
  wecom: { userAgent: `${VIEW} wxwork/4.1.0 MicroMessenger/7.0.1`, drops: 'all' },
  wecomMini: { userAgent: `${VIEW} wxwork/4.1.0 MicroMessenger/7.0.1 miniProgram`, drops: 'all' },
  alipayMini: { userAgent: `${VIEW} AliApp(AP/10.0) AlipayClient/10.0 MiniProgram`, drops: 'all' },
  dingtalk: { userAgent: `${IPHONE} AliApp(DingTalk/7.0.0)`, drops: 'all' },
  alipay: { userAgent: `${VIEW} AliApp(AP/10.0) AlipayClient/10.0`, drops: 'all' },
  feishu: { userAgent: `${VIEW} Lark/7.0.0`, drops: 'all' },
  qq: { userAgent: `${IPHONE} QQ/9.0.0`, drops: 'all' },
  douyin: { userAgent: `${VIEW} aweme_300000`, drops: 'all' },
  line: { userAgent: `${IPHONE} Safari Line/14.0.0`, drops: 'all' },
  androidView: { userAgent: VIEW, drops: 'all' },
  iosView: { userAgent: IPHONE, drops: 'all', shares: true },
  homeScreen: { userAgent: `${IPHONE} Version/17.5 Safari/604.1`, drops: 'all', shares: true, standalone: true },
  huawei: { userAgent: `${ANDROID} HuaweiBrowser/15.0`, drops: 'blobs' },
  xiaomi: { userAgent: `${ANDROID} XiaoMi/MiuiBrowser/18.0`, drops: 'blobs' },
  quark: { userAgent: `${ANDROID} Quark/7.0`, drops: 'blobs' },
  oppo: { userAgent: `${ANDROID} HeyTapBrowser/45.0`, drops: 'blobs', shares: true },
};

function restrict({ drops, shares, standalone }) {
  const { click } = HTMLAnchorElement.prototype;
  HTMLAnchorElement.prototype.click = function () {
    const isDropped = (drops && this.href.startsWith('blob:')) || (drops === 'all' && this.download);
    if (!isDropped) click.call(this);
  };
  if (drops && navigator.clipboard)
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  // A busy machine must not run out the time that a link is given to answer.
  const { setTimeout } = window;
  window.setTimeout = (work, delay, ...rest) => setTimeout(work, delay > 2000 ? delay * 10 : delay, ...rest);
  navigator.standalone = standalone;
  navigator.canShare = shares && (() => true);
  navigator.share = async ({ files: [file] }) => {
    if (window.tapHasExpired) throw new DOMException('', 'NotAllowedError');
    window.shared = { name: file.name, type: file.type, bytes: [...new Uint8Array(await file.arrayBuffer())] };
  };
}

/** A page of `host` in a context of its own. `page.downloads` lists the downloads that have started. */
export async function openHost(browser, host, url, contextOptions = {}) {
  const phone = /Mobile/.test(host.userAgent) && { viewport: { width: 375, height: 667 }, hasTouch: true };
  const context = await browser.newContext({ userAgent: host.userAgent, ...phone, ...contextOptions });
  await context.addInitScript(restrict, host);
  const page = Object.assign(await context.newPage(), { downloads: [] });
  page.on('download', (download) => page.downloads.push(download));
  await page.goto(url);
  return page;
}

/** Runs `call(download, argument)` from a real click. Gives the strategy, or the error's `code` and `received`. */
export async function tap(page, call, argument) {
  await page.evaluate(`window.call = ${call}; 0`);
  await page.evaluate(async (argument) => {
    const { download } = await import('/pkg/download.js');
    const button = document.querySelector('#tap') ?? document.body.appendChild(document.createElement('button'));
    Object.assign(button, { id: 'tap', textContent: 'Download' }).onclick = () => {
      window.outcome = window.call(download, argument).then(
        ({ strategy }) => strategy,
        (error) => [error.code ?? error.name, error.received].join(' ').trim(),
      );
    };
  }, argument);
  await page.click('#tap');
  return page.evaluate(() => window.outcome);
}

export const tapUrl = (page, url, options = {}) => tap(page, (download, args) => download(...args), [url, options]);

/** Takes the page's next download. */
export async function saved(page) {
  if (page.downloads.length === 0) await page.waitForEvent('download');
  const download = page.downloads.shift();
  return { name: download.suggestedFilename(), url: download.url(), bytes: await readFile(await download.path()) };
}

/** Follows a link in a browser that has none of the page's cookies. */
export async function savedElsewhere(browser, link) {
  const page = await openHost(browser, HOSTS.desktop, 'about:blank');
  await page.evaluate((link) => void (location.href = link), link);
  const file = await saved(page);
  await page.context().close();
  return file;
}
