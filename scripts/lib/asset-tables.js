// Names the package's files in the form in which each kind of bundler finds and emits assets.
import { readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { engineAndData } from './editions.js';
import { root } from './files.js';

/** Vite turns a smaller file into a data: URL, which swells the script and falls foul of a CSP. */
export const INLINE_LIMIT = 4096;
/** From version 6, Vite can be told not to, whatever limit the app sets. Nobody sets one as high as this. */
const NEVER_INLINED = 200_000;

/** @typedef {Record<string, string | Uint8Array>} Output contents, by paths from the root */

/**
 * @typedef {object} Table how an entry hands its files to a bundler
 * @property {string} [imports] for the entry's module
 * @property {string} sources the arguments of `addTables` in www/assets/bundled/locate.ts
 * @property {Output} output the modules that those lean on
 */

/** @typedef {(name: string, paths: string[], pending: Output) => Table} Host `pending` is yet to be written */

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
    paths: ['pkg/worker.js', 'pkg/range.bin', ...files.filter(isData), licences],
    output: { [licences]: texts.join('') },
  };
}

/** @param {string} path @param {Uint8Array} bytes @returns {Buffer} the same in effect, and too long to be inlined */
function padded(path, bytes) {
  // A nameless custom section, of 4,097 bytes.
  const section = extname(path) === '.wasm' ? [0, 0x81, 0x20, 0] : [];
  if (extname(path) === '.bin') throw new Error(`${path} is so small that Vite would inline it.`);
  return Buffer.concat([bytes, Buffer.from(section), Buffer.alloc(INLINE_LIMIT, ' ')]);
}

/** @param {[path: string, request: string][]} pairs @returns {string} a function that gives the table */
function urlTable(pairs) {
  const lines = pairs.map(([path, request]) => `'${path}': new URL('${request}', import.meta.url),`);
  return `() => ({\n${lines.join('\n')}\n})`;
}

/** Vite, Turbopack and whatever else knows `new URL('…', import.meta.url)`. @type {Host} */
function bundler(name, paths, pending) {
  const output = {};
  const pairs = paths.map((path) => {
    const size = path in pending ? Buffer.byteLength(pending[path]) : statSync(join(root, path)).size;
    const file = size < INLINE_LIMIT ? `pkg/bundler/padded/${path.split('/').slice(1).join('-')}` : path;
    if (file !== path) output[file] = padded(path, Buffer.from(pending[path] ?? readFileSync(join(root, path))));
    return [path, posix.relative('pkg/bundler/files', file) + (size < NEVER_INLINED ? '?no-inline' : '')];
  });
  const relative = pairs.map(([path, request]) => [path, request.replace(/^(?!\.)/, './')]);
  const isCode = ([path]) => /\.(js|css)$/.test(path);
  // Nuxt prefetches every asset of a page's own chunks, and the scripts and styles of those one import() away.
  Object.assign(output, {
    [`pkg/bundler/files/${name}.js`]: `export default ${urlTable(relative)};\n`,
    [`pkg/bundler/files/${name}-code.js`]: `export default ${urlTable(relative.filter(isCode))};\n`,
    [`pkg/bundler/files/${name}-data.js`]:
      `export const data = ${urlTable(relative.filter((pair) => !isCode(pair)))};\n` +
      `export const code = () => import('./${name}-code.js').then((module) => module.default());\n`,
  });
  const later = (table) => `() => import('./files/${name}-data.js').then((module) => module.${table}())`;
  return {
    imports: `import files from './files/${name}.js';`,
    sources: `...(import.meta.client ? [${later('data')}, ${later('code')}] : [files])`,
    output,
  };
}

/** webpack 5, which would pass our scripts and styles through the app's loaders but for the `!`. @type {Host} */
function webpack(_, paths) {
  const request = (path) => (/\.(js|css|txt)$/.test(path) ? '!' : '') + posix.relative('pkg/webpack', path);
  return { sources: urlTable(paths.map((path) => [path, request(path)])), output: {} };
}

/** webpack 4, by a loader of ours. Other old bundlers pass over `require.context`, and emit nothing. @type {Host} */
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
export const HOSTS = { bundler, webpack, legacy };
