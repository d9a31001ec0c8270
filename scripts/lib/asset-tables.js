// Lists the package's files as `new URL('…', import.meta.url)`, the form in which bundlers find and emit assets.
import { filesIn } from './files.js';

/**
 * An address costs a bundled app about 12 bytes compressed. So it fetches these beside the engine, which is enough for
 * invoices and for Western text, and the table of any other folder when a page needs it.
 */
const COMMON = /^cmaps\/|\/(song|kai)\/\d{1,3}\.bin$|\/\d{1,2}\.bin$/;

/** @param {string[]} paths from the package's root @returns {string} a module that will lie in pkg/bundler/ */
function listOf(paths) {
  // Vite would turn small files into data: URLs, which swell the script and fall foul of a CSP.
  const entries = paths.map((path) => {
    const relative = path.startsWith('pkg/') ? path.replace('pkg', '..') : `../../${path}`;
    return `${JSON.stringify(path)}: new URL(${JSON.stringify(`${relative}?no-inline`)}, import.meta.url)`;
  });
  return `export default () => ({ ${entries.join(',\n')} });\n`;
}

/** Provides the modules that www/assets/locate/tables.d.ts declares. @returns {import('rolldown').Plugin} */
export function assetTables() {
  // No page loads the table of licences. It makes a bundler ship them beside the fonts.
  const tableOf = (path) =>
    !path.endsWith('.bin') ? 'licences' : COMMON.test(path) ? 'common' : path.split('/').at(-2);
  const tables = {};
  for (const path of ['cmaps', 'fonts'].flatMap(filesIn)) (tables[tableOf(path)] ??= []).push(path);
  const lazy = Object.keys(tables).map((name) => `'${name}': () => import('assets:files-${name}')`);
  const modules = {
    shared: listOf(['pkg/download.wasm', 'pkg/blank.css']),
    viewer: `${listOf(['pkg/worker.js', ...filesIn('pkg/engine')])}export const lazyTables = { ${lazy.join(',\n')} };`,
    ...Object.fromEntries(Object.entries(tables).map(([name, paths]) => [`files-${name}`, listOf(paths)])),
  };
  return {
    name: 'asset-tables',
    resolveId: (id) => (id.startsWith('assets:') ? `\0assets/${id.slice('assets:'.length)}` : null),
    load: (id) => (id.startsWith('\0assets/') ? modules[id.slice('\0assets/'.length)] : null),
  };
}
