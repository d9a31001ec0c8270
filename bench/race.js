// One browser and one site, on which the engines are timed.
import { launchChromium } from '../tests/support/browser.js';
import { startMeteredSite } from '../tests/support/metered.js';

const LINE = { bytesPerMs: 1250, latencyMs: 60 };
const DEFAULT_TRIAL = { width: 1600, pages: 1, rounds: 5 };

/**
 * @typedef {import('playwright-core').Page} Page
 * @typedef {Partial<import('./measure.js').Trial>} Trial
 * @typedef {import('./measure.js').Result} Result
 */

const documents = {};
const site = await startMeteredSite(documents);
const browser = await launchChromium();

export const browserVersion = browser.version();
export const siteUrl = site.url;

/** @param {Buffer} bytes @returns {string} its address on the site */
export function host(bytes) {
  const url = `/documents/${Object.keys(documents).length}.pdf`;
  documents[url] = bytes;
  return url;
}

/** @returns {Promise<Page>} a page with an empty cache */
export async function newPage() {
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.evaluate(async () => void Object.assign(window, await import('/bench/measure.js')));
  return page;
}

/** @template T @param {(page: Page) => Promise<T>} work @returns {Promise<T>} */
export async function inNewPage(work) {
  const page = await newPage();
  return work(page).finally(() => page.close());
}

/** @param {Page} page @param {Trial} trial @returns {Promise<Result>} */
export const measure = (page, trial) => page.evaluate((trial) => window.measure(trial), { ...DEFAULT_TRIAL, ...trial });

/**
 * Adds what was fetched to the result of `work`, which sees it grow. The document's own bytes are not counted.
 * @template T @param {(sent: object[]) => Promise<T>} work @returns {Promise<T & { bytes: number, requests: number }>}
 */
export async function onSlowLine(work) {
  const { sent } = Object.assign(site, { line: LINE, sent: [] });
  const result = await work(sent).finally(() => (site.line = undefined));
  return { ...result, bytes: sent.reduce((sum, { bytes }) => sum + bytes, 0), requests: sent.length };
}

/** @param {Trial} trial @returns {Promise<{ time: number, bytes: number }>} */
export async function firstVisit(trial) {
  // A visit at full speed leaves the server with nothing to compress during the timed one.
  await inNewPage((page) => measure(page, { ...trial, rounds: 0 }));
  const { cold, bytes } = await inNewPage((page) => onSlowLine(() => measure(page, { ...trial, rounds: 0 })));
  return { time: cold, bytes };
}

/** @returns {Promise<void>} */
export async function stop() {
  await browser.close();
  site.close();
}
