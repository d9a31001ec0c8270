// Runs the viewer's chunks. An entry carries those that it needs at once. The lazy ones are plain scripts in
// pkg/scripts/, the same for every host: a bundler takes them for assets, so it neither rewrites nor prefetches them.
import * as address from './address.js';
import { locate, runScript, SCRIPTS_FOLLOW_ASSETS_BASE } from './environment/module.js';

type Exports = Record<string, unknown>;
/** A chunk in CommonJS form. It awaits `load` before it opens a lazy one. */
type Chunk = (open: (name: string) => Exports, exports: Exports, load: (names: string[]) => Promise<unknown>) => void;
type Chunks = Record<string, Chunk | undefined>;

const RETRY_DELAY_MS = 200;
/** A script that is wanted again after this long, as by Try again, is taken to have stalled. */
const STALLED_MS = 4000;

const carried: Chunks = {};
const opened: Record<string, Exports | undefined> = { address };
/** For each chunk on its way, the function that joins the wait for it. */
const loading: Record<string, (() => Promise<void>) | undefined> = {};

/** Where each script leaves its chunk. A name holds a hash of the content, so copies of the viewer may share this. */
function arrived(): Chunks {
  // On the document, because a micro-frontend's `self` is a proxy that a script may or may not be run under.
  const holder = typeof self === 'object' ? (self.document ?? self) : globalThis;
  return ((holder as { fapiaoViewerChunks?: Chunks }).fapiaoViewerChunks ??= {});
}

const chunkOf = (name: string): Chunk | undefined => carried[name] ?? arrived()[name];

/** Runs a chunk once, and gives its exports. */
function open(request: string): Exports {
  const name = request.replace('./', '');
  if (!opened[name]) chunkOf(name)!(open, (opened[name] = {}), load);
  return opened[name];
}

const pause = (delay: number): Promise<void> => new Promise((wake) => setTimeout(wake, delay));

/** Tries twice, since a phone's connection drops requests. */
async function fetchChunk(name: string, query = '', isRetry?: boolean): Promise<void> {
  // A task later, so that an `assets-base` which is being set right now counts.
  if (SCRIPTS_FOLLOW_ASSETS_BASE) await pause(0);
  const url = await (SCRIPTS_FOLLOW_ASSETS_BASE ? address.assetUrl : locate)(`pkg/scripts/${name}`);
  // A script may also load and not be ours, such as a site's index.html, so its effect is what counts.
  await runScript(/^http/.test(url) ? url + query : url).catch(() => undefined);
  if (chunkOf(name)) return;
  if (isRetry) throw new TypeError(`${url} is missing, or script-src forbids it`);
  return pause(RETRY_DELAY_MS).then(() => fetchChunk(name, query, true));
}

/** Starts to fetch a chunk. The first request to end, of however many it takes, settles it for all who wait. */
function startFetching(name: string): () => Promise<void> {
  let askedAt: number;
  let ask: (query?: string) => void;
  const arrival = new Promise<void>((resolve, reject) => {
    ask = (query) => {
      askedAt = Date.now();
      fetchChunk(name, query).then(resolve, reject);
    };
    ask();
  }).finally(() => (loading[name] = undefined));
  return () => {
    // With the same address, a browser would only join the request that has stalled.
    if (Date.now() - askedAt > STALLED_MS) ask(`?after=${askedAt}`);
    return arrival;
  };
}

/** Fetches the chunks that are not here yet, all in one round. */
function load(names: string[]): Promise<unknown> {
  return Promise.all(names.map((name) => chunkOf(name) ?? (loading[name] ??= startFetching(name))()));
}

/** Takes the chunks that an entry carries, and gives the exports of the one called `name`. */
export function start(name: string, ...chunks: Chunks[]): Exports {
  Object.assign(carried, ...chunks);
  return open(name);
}
