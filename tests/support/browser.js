import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/lib/system.js';

export const CHROMIUM_ARGS = ['--disable-gpu', '--disable-quic'];

export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: [...CHROMIUM_ARGS, ...args] });
}

/** A blank page of `site` in a context of its own, with the package's exports as `window.lib`. */
export async function openPage(browser, site, contextOptions = {}) {
  const page = await (await browser.newContext(contextOptions)).newPage();
  await page.goto(site.url);
  await page.evaluate(async () => {
    window.lib = await import('/pkg/index.js');
  });
  return page;
}
