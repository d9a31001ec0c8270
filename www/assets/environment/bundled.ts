// Replaces module.ts in a bundled app, whose bundler has given each file an address of its own.
export { runScript } from './script-element.js';

export const isNode = false;
export const SCRIPTS_FOLLOW_ASSETS_BASE = true;

/** Addresses, by paths from the package's root. scripts/lib/asset-tables.js writes them. */
export type Table = Record<string, URL | string | undefined>;
/** A function, since making the table throws where the bundler has left `import.meta` empty. */
export type TableSource = () => Table | Promise<Table>;

const sources = new Map<TableSource, Promise<Table> | undefined>();

export function addTables(...added: TableSource[]): void {
  for (const source of added) sources.set(source, undefined);
}

/** A table that fails to load counts as empty, so the request that follows fails and names its file. The next tries again. */
function tableOf(source: TableSource): Promise<Table> {
  const table = sources.get(source) ?? Promise.resolve().then(source);
  sources.set(source, table);
  return table.catch(() => (sources.set(source, undefined), {}));
}

export async function locate(path: string): Promise<string> {
  for (const source of sources.keys()) {
    const table = await tableOf(source);
    // Before version 8, Vite's dev server moves our script into a cache and leaves its files behind. Their
    // addresses, being relative to the script, then lead into that cache or to the top of node_modules.
    const sample = String(table['pkg/blank.css'] ?? table['pkg/download.wasm']);
    const moved = /^(.*?\/node_modules\/)(\.vite\/|\.cache\/|blank\.css|download\.wasm)/.exec(sample);
    if (moved) return `${moved[1]}fapiao-viewer/${path}`;
    if (table[path]) return String(table[path]);
  }
  // A bundler that emits no assets: they are expected in a copy beside the page.
  return `fapiao-viewer/${path}`;
}

export const HAS_WHOLE_PACKAGE = false;
