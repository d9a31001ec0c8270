// For bundlers that emit each file named by `new URL('…', import.meta.url)`. The build writes those lists.
import shared from 'assets:shared';
import { locate as locateCopy } from './copied.js';

export type AssetTable = Record<string, URL>;
/** The tables of fonts and CMaps: `common`, and one for the rest of each folder, by its name. */
export type LazyTables = Record<string, (() => Promise<{ default: () => AssetTable }>) | undefined>;

const lists = [shared];
const known: AssetTable = {};
const loads: Record<string, Promise<void> | undefined> = {};
let lazyTables: LazyTables = {};

/** Only the viewer's entry calls this, so an app that only downloads ships no engine and no font. */
export function addAssets(list: () => AssetTable, lazy: LazyTables): void {
  lists.push(list);
  lazyTables = lazy;
}

/** A table that fails leaves its files unknown, and is asked for again with the next one. */
function loadTable(name: string): Promise<void> | undefined {
  return (loads[name] ??= lazyTables[name]?.().then(
    (module) => void Object.assign(known, module.default()),
    () => (loads[name] = undefined),
  ));
}

/** Before version 8, Vite's dev server moves our script into a cache and leaves its files behind. */
function rootUnderOldVite(): string | undefined {
  const probe = known['pkg/download.wasm'].href;
  const match = /^(.*?\/node_modules\/)\.(vite|cache\/vite)\//.exec(probe);
  return match ? `${match[1]}fapiao-viewer/` : undefined;
}

export async function locate(path: string): Promise<string> {
  try {
    // Made late, since they throw where the bundler has left `import.meta` empty.
    for (; lists.length > 0; lists.shift()) Object.assign(known, lists[0]());
  } catch {
    return locateCopy(path);
  }
  const root = rootUnderOldVite();
  if (root) return root + path;
  // Beside the engine, so that the fonts wait for no further round of requests.
  if (path === 'pkg/worker.js') void loadTable('common');
  if (!known[path]) await loadTable('common');
  if (!known[path]) await loadTable(path.split('/').slice(-2)[0]);
  // Next.js gives addresses without an origin.
  return known[path] ? new URL(known[path].href, document.baseURI).href : locateCopy(path);
}
