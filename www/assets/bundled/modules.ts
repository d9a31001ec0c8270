// Runs the viewer's chunks inside a bundled app. The bundler sees only those that an entry needs at once. The others
// are plain scripts among the assets, which it neither rewrites, renames to something unusable, nor prefetches.
import * as address from '../address.js';

export { setEdition } from '../address.js';
export { addTables } from './locate.js';

type Exports = Record<string, unknown>;
/** A chunk in CommonJS form. It awaits `load` before it opens a lazy one. */
type Chunk = (open: (name: string) => Exports, exports: Exports, load: (...names: string[]) => Promise<void>) => void;

const RETRY_DELAY_MS = 200;

const bundled: Record<string, Chunk | undefined> = {};
const opened: Record<string, Exports | undefined> = { address };
const loading: Record<string, Promise<void> | undefined> = {};

/** Where each script leaves its chunk. The names are those of their content, so copies of the viewer may share it. */
function arrived(): Record<string, Chunk | undefined> {
  // On the document, because a micro-frontend's `self` is a proxy that a script may or may not be run under.
  return (((self.document ?? self) as { fapiaoViewerChunks?: Record<string, Chunk> }).fapiaoViewerChunks ??= {});
}

export function addChunk(name: string, chunk: Chunk): void {
  bundled[name] = chunk;
}

/** Runs a chunk that is here, once, and gives its exports. */
export function open(name: string): Exports {
  if (!opened[name]) (bundled[name] ?? arrived()[name]!)(open, (opened[name] = {}), load);
  return opened[name];
}

function runScript(url: string): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof document === 'undefined')
      return resolve((self as unknown as { importScripts(url: string): void }).importScripts(url));
    const script = document.createElement('script');
    script.setAttribute('charset', 'utf-8');
    script.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? '';
    if (/^http/.test(url)) script.crossOrigin = 'anonymous';
    // wujie runs a script in an idle callback, which Chromium may hold back until the next frame.
    const frames = setInterval(() => requestAnimationFrame(() => undefined), RETRY_DELAY_MS);
    script.onload = script.onerror = () => {
      clearInterval(frames);
      resolve(script.remove());
    };
    script.src = url;
    document.head.appendChild(script);
  });
}

async function fetchChunk(name: string): Promise<void> {
  // A task later, so that an `assets-base` which is being set right now counts.
  for (const delay of [0, RETRY_DELAY_MS]) {
    await new Promise((wake) => setTimeout(wake, delay));
    await runScript(await address.assetUrl(`pkg/scripts/${name}`));
    if (arrived()[name]) return;
  }
  throw new TypeError(`${await address.assetUrl(`pkg/scripts/${name}`)} is missing, or script-src forbids it`);
}

/** Fetches a chunk and those that it needs, all in one round. */
async function load(...names: string[]): Promise<void> {
  const absent = names.filter((name) => !bundled[name] && !arrived()[name]);
  await Promise.all(
    absent.map((name) => (loading[name] ??= fetchChunk(name).finally(() => (loading[name] = undefined)))),
  );
}
