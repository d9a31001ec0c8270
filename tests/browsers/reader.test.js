// Runs each file of reader/ in Chromium and in WebKit, the engine of every iPhone. They share one start of each browser.
import { readdirSync, rmSync } from 'node:fs';
import { after, test } from 'node:test';
import { emptyFolder } from '../package/support/install.js';
import { startSite } from '../support/site.js';
import { ENGINES, person } from './person.js';

const files = readdirSync(new URL('reader', import.meta.url)).filter((file) => file.includes(process.env.SUITE ?? ''));
const suites = await Promise.all(files.map((file) => import(`./reader/${file}`)));
const site = await startSite(Object.assign({}, ...suites.map(({ routes }) => routes)));
after(site.close);

for (const [name, start] of Object.entries(ENGINES)) {
  test(name, { skip: name === 'WebKit' && process.platform !== 'linux' && 'this build is for Linux' }, async (t) => {
    const folder = emptyFolder('browser');
    const stops = [];
    t.after(async () => {
      for (const stop of stops.reverse()) await stop();
      rmSync(folder, { recursive: true, maxRetries: 5 });
    });
    const browser = person(name, await start(folder, stops), site.url);
    for (const suite of suites) await suite.default(t, browser);
  });
}
