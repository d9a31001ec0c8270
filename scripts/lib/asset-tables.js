// Names the package's files in the form in which each kind of bundler finds and emits assets.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { engineAndData } from './editions.js';
import { root } from './files.js';

/** @typedef {import('./compile.js').Output} Output */

/** Vite before 6 turns a smaller file into a data: URL, which swells the script and is refused by a CSP. */
export const INLINE_LIMIT = 4096;

/** @param {string} text @returns {string} the same, and too long to be inlined. The spaces compress to nothing. */
export const padded = (text) => text.padEnd(INLINE_LIMIT);

/**
 * @typedef {object} Table how an entry hands its files to a bundler
 * @property {string} [imports] for the entry's module
 * @property {string} sources the arguments of `addTables` in www/assets/environment/bundled.ts
 * @property {Output} output the modules that those import
 */

/** @typedef {(name: string, paths: string[]) => Table} TableWriter */

/**
 * All that the viewer may fetch but its scripts, and the licences as one file, which no page fetches.
 * @param {import('./editions.js').Edition} edition @returns {{ paths: string[], output: Output }}
 */
export function viewerFiles(edition) {
  const isData = (path) => /\.(bin|wasm)$/.test(path);
  const files = engineAndData(edition);
  const licences = `pkg/bundler/licences-${edition}.txt`;
  const texts = ['LICENSE-MIT', ...files.filter((path) => !isData(path))].map(
    (path) => `==== fapiao-viewer/${path} ====\n\n${readFileSync(join(root, path), 'utf8')}\n`,
  );
  return {
    paths: ['pkg/worker.js', 'pkg/ocr-worker.js', 'pkg/range.bin', ...files.filter(isData), licences],
    output: { [licences]: texts.join('') },
  };
}

/** @param {[path: string, request: string][]} pairs @returns {string} a function that gives the table */
function urlTable(pairs) {
  const lines = pairs.map(([path, request]) => `'${path}': new URL('${request}', import.meta.url),`);
  return `() => ({\n${lines.join('\n')}\n})`;
}

/** Vite, Turbopack and whatever else knows `new URL('…', import.meta.url)`. @type {TableWriter} */
function bundler(name, paths) {
  // From version 6, Vite can be told not to inline a file, whatever limit the app sets. The server's hint for the
  // engine's core must name the same asset, and has no query.
  const query = (path) => (path.endsWith('/core.wasm') ? '' : '?no-inline');
  const request = (path) => posix.relative('pkg/bundler/files', path) + query(path);
  const table = (some) => urlTable(some.map((path) => [path, request(path)]));
  const isCode = (path) => /\.(js|css)$/.test(path);
  // Both editions have the same scripts.
  const code = `${name.replace('slim', 'index')}-code.js`;
  const later = (part) => `() => import('./files/${name}-data.js').then((module) => module.${part}())`;
  return {
    imports: `import files from './files/${name}.js';`,
    // Nuxt, which sets `import.meta.client`, prefetches every asset of a page's own chunks, and the scripts and styles
    // of those that are one import() away. So for Nuxt the data is one import() away, and the scripts are two.
    sources: `...(import.meta.client ? [${later('data')}, ${later('code')}] : [files])`,
    output: {
      [`pkg/bundler/files/${name}.js`]: `export default ${table(paths)};\n`,
      [`pkg/bundler/files/${code}`]: `export default ${table(paths.filter(isCode))};\n`,
      [`pkg/bundler/files/${name}-data.js`]:
        `export const data = ${table(paths.filter((path) => !isCode(path)))};\n` +
        `export const code = () => import('./${code}').then((module) => module.default());\n`,
    },
  };
}

/** webpack 5, which would pass our scripts and styles through the app's loaders but for the `!`. @type {TableWriter} */
function webpack(_, paths) {
  const request = (path) => (/\.(js|css|txt)$/.test(path) ? '!' : '') + posix.relative('pkg/webpack', path);
  return { sources: urlTable(paths.map((path) => [path, request(path)])), output: {} };
}

/** webpack 4, by a loader of ours. Other old bundlers pass over `require.context`, and emit nothing. @type {TableWriter} */
function legacy(name, paths) {
  const context = `require.context('!!./emit-assets.cjs!./files', false, /\\/${name}\\.txt$/)`;
  return {
    sources: `() => (typeof __webpack_public_path__ === 'string' ? ${context}('./${name}.txt') : {})`,
    output: {
      [`pkg/legacy/files/${name}.txt`]: paths.join('\n'),
      'pkg/legacy/emit-assets.cjs': readFileSync(join(root, 'scripts/lib/emit-assets.cjs')),
    },
  };
}

/** By their folders in pkg/. */
export const TABLES = { bundler, webpack, legacy };
