// Serves the demo, rebuilds what an edit touches, and reloads the open pages.
import { existsSync, readFileSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { serveDemo } from './lib/demo-server.js';
import { contentType, filesIn, root } from './lib/files.js';
import { hashSources, isFresh } from './lib/freshness.js';
import { buildDemo, buildStep } from './lib/steps.js';
import { installNodeModules } from './lib/system.js';

/** An editor's save is several events. */
const SETTLE_MS = 40;
const RELOADER = "new EventSource('/changes').onmessage = () => location.reload();";

/** @type {Set<import('node:http').ServerResponse>} */
const pages = new Set();
/** The sources of the quick engine, which no stamp records. */
let quickEngine = '';
const watched = new Set();
let builds = Promise.resolve();
let timer;

async function rebuild() {
  const started = Date.now();
  watchNewFolders();
  const engine = hashSources('engine');
  if (engine !== quickEngine && !isFresh('engine')) await buildStep('engine', { quick: true });
  quickEngine = engine;
  for (const step of /** @type {const} */ (['download', 'js'])) if (!isFresh(step)) await buildStep(step);
  await buildDemo();
  for (const page of pages) page.write('data: changed\n\n');
  console.log(`Built in ${Date.now() - started} ms`);
}

function rebuildSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (builds = builds.then(rebuild).catch((error) => console.error(error.message))), SETTLE_MS);
}

/** Folder by folder: on Linux, Node's recursive watcher loses a file that an editor saves by renaming. */
function watchNewFolders() {
  for (const folder of ['www', 'src'].flatMap(filesIn).map(dirname)) {
    if (!watched.has(folder)) watch(join(root, folder), rebuildSoon);
    watched.add(folder);
  }
}

/** @param {string} path @param {import('node:http').ServerResponse} response @returns {boolean} */
function answerForReloading(path, response) {
  const page = join(root, path.replace(/\/$/, '/index.html'));
  if (path === '/changes') {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    pages.add(response.on('close', () => pages.delete(response)));
  } else if (path === '/reloader.js') {
    response.setHeader('content-type', contentType(path)).end(RELOADER);
  } else if (path.startsWith('/www/') && page.endsWith('.html') && existsSync(page)) {
    response.setHeader('content-type', contentType(page));
    response.end(`${readFileSync(page, 'utf8')}<script src="/reloader.js"></script>`);
  } else return false;
  return true;
}

installNodeModules();
await rebuild();
serveDemo(answerForReloading);
