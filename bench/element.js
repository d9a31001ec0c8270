// The table of <pdf-viewer> on a phone: when it shows the page and the facts, and all that it fetches for them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../scripts/lib/system.js';
import { CHROMIUM_ARGS } from '../tests/support/browser.js';
import { median, printHeading, printRow } from './print.js';
import { host, onSlowLine, siteUrl } from './race.js';

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
/** Nothing more is fetched once the line has been idle for this long. */
const IDLE_MS = 500;
const TURNS = 3;

/** @typedef {{ page: number, facts: number, bytes: number, requests: number }} Visit */

/** @param {import('playwright-core').BrowserContext} context @param {string} url @returns {Promise<Visit>} */
async function visit(context, url) {
  const page = await context.newPage();
  await page.goto(siteUrl);
  await page.evaluate(async () => void Object.assign(window, await import('/bench/watch-element.js')));
  // A browser that has just started is busy with itself.
  await page.waitForTimeout(IDLE_MS);
  const visited = await onSlowLine(async (sent) => {
    const times = await page.evaluate((url) => window.watchElement(url), url);
    for (let seen; seen !== sent.length; await page.waitForTimeout(IDLE_MS)) seen = sent.length;
    return times;
  });
  await page.close();
  return visited;
}

/** Two visits with a new profile on disk, since a private window keeps no compiled code. @param {string} url @returns {Promise<Visit[]>} */
async function visitTwice(url) {
  const profile = mkdtempSync(join(tmpdir(), 'bench-profile-'));
  const options = { executablePath: findChromium(), args: CHROMIUM_ARGS, ...PHONE };
  const context = await chromium.launchPersistentContext(profile, options);
  try {
    return [await visit(context, url), await visit(context, url)];
  } finally {
    await context.close();
    rmSync(profile, { recursive: true });
  }
}

/** @param {string} label @param {Visit[]} visits */
function printVisits(label, visits) {
  const cell = (figure, digits = 0) => median(visits.map(figure)).toFixed(digits);
  printRow(label, [
    cell(({ page }) => page),
    cell(({ facts }) => facts),
    cell(({ page, facts }) => facts / page, 2),
    cell(({ bytes }) => bytes / 1000),
    cell(({ requests }) => requests),
  ]);
}

/** @param {Record<string, Buffer[]>} kinds the files of each row @returns {Promise<void>} */
export async function element(kinds) {
  const columns = ['Page, ms', 'Facts, ms', 'Facts over page', 'kB', 'Requests'];
  printHeading('The element at 390 px, 10 Mbit/s and 60 ms', columns);
  for (const [kind, files] of Object.entries(kinds)) {
    const [urls, pairs] = [files.map(host), []];
    // The first turn leaves the server with nothing to compress during the others.
    for (let turn = 0; turn < TURNS; turn++) for (const url of urls) pairs.push(await visitTwice(url));
    for (const [at, which] of ['first', 'second'].entries())
      printVisits(
        `${files.length} ${kind}, ${which} visit`,
        pairs.slice(urls.length).map((pair) => pair[at]),
      );
  }
}
