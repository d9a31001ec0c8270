// Wraps the library's chunks for each kind of host: a module script and Node, a plain script, and three kinds of bundler.
import { join } from 'node:path';
import { padded, TABLES, viewerFiles } from './asset-tables.js';
import { compile, NEEDS_NO_HELPERS, placedIn, redirect, virtual } from './compile.js';
import { editionsOf, entriesOf, nameIn, specifierOf } from './entries.js';
import { root } from './files.js';

/** @typedef {import('./chunks.js').Library} Library @typedef {import('./compile.js').Output} Output */

const inAssets = (file) => JSON.stringify(join(root, 'www/assets', file));
const IMPORT_LOADER = `import { start } from ${inAssets('chunks.ts')};`;
/** `copy-assets --slim` changes this line. */
const EDITION_LINE = 'const EDITION="full";';
/** Added after minifying, which would drop the comments. */
const IMPORT_AT_RUN_TIME = 'const importAtRunTime=url=>import(/*webpackIgnore:true*//* @vite-ignore */url);';
/** The main entry exports its loader under this name, for the additions. */
const LOADER = '_';
const SAVING_FILES = ['pkg/download.wasm', 'pkg/blank.css'];

/** @param {'bundled' | 'classic'} name @returns {import('rolldown').Plugin} */
const environment = (name) => redirect(/\/environment\/module\.js$/, join(root, `www/assets/environment/${name}.ts`));

/** @param {Library} library @param {string[]} names @returns {string} an object of these chunks */
const chunkSet = ({ functions }, names) => `{${names.map((name) => `'${name}': ${functions[name]}`).join(',\n')}}`;

/** @param {Library} library @param {string} name @param {string[]} sets @returns {string[]} lines that run an entry and export its names */
const exporting = ({ entries }, name, sets) => [
  `const entry = start('${name}.js', ${sets.join(', ')});`,
  ...entries[name].exports.map((key) => `export const ${key} = entry.${key};`),
  ...(name === 'index' ? [`export const ${LOADER} = start;`] : []),
];

/** @param {string} folder @param {Record<string, string>} sources by entry name @param {Parameters<typeof compile>[1]} options @returns {Promise<Output>} */
async function compileSources(folder, sources, { plugins = [], ...options }) {
  const input = Object.fromEntries(Object.keys(sources).map((name) => [name, `virtual:${name}`]));
  return placedIn(folder, await compile(input, { plugins: [virtual(sources), ...plugins], ...options }));
}

/** In ASCII, so that they run whatever charset the page or the server declares. @param {Library} library @returns {Promise<Output>} */
async function lazyScripts({ functions, carried, entries }) {
  const holder = "(typeof self == 'object' ? self.document || self : globalThis).fapiaoViewerChunks";
  const options = { target: NEEDS_NO_HELPERS, output: { format: 'iife', charset: 'ascii' } };
  const build = async (name) => {
    const script = [name, ...(carried[name] ?? [])].map((one) => `${holder}['${one}'] = ${functions[one]};`).join('');
    const plugins = [virtual({ script })];
    const [{ code }] = await compile({ script: 'virtual:script' }, { plugins, ...options });
    return [`pkg/scripts/${name}`, padded(code)];
  };
  const names = new Set(Object.values(entries).flatMap(({ lazy }) => lazy));
  return Object.fromEntries(await Promise.all([...names].map(build)));
}

/** For `<script type="module">` and Node. @param {Library} library @param {import('./entries.js').Entry} entry @returns {Promise<Output>} */
function moduleScript(library, { name, kind }) {
  const isAddition = kind === 'addition';
  const lines = [
    isAddition ? `import { ${LOADER} as start } from './index.js';` : IMPORT_LOADER,
    ...exporting(library, name, [chunkSet(library, library.entries[name].eager)]),
  ];
  const output = isAddition ? {} : { postBanner: EDITION_LINE + IMPORT_AT_RUN_TIME };
  const options = { external: ['./index.js'], define: { EDITION: null }, output };
  return compileSources('pkg', { [name]: lines.join('\n') }, options);
}

/** For a plain `<script src>`: both elements, and every export on one global. @param {Library} library @returns {Promise<Output>} */
function classicScript(library) {
  const started = entriesOf('main', 'addition').map(
    ({ name }) => `start('${name}.js', ${chunkSet(library, library.entries[name].eager)})`,
  );
  // A page that loads the script twice keeps the copy that defined its elements.
  const source = `${IMPORT_LOADER} self.FapiaoViewer ??= Object.assign({}, ${started.join(', ')});`;
  return compileSources(
    'pkg',
    { 'fapiao-viewer': source },
    {
      plugins: [environment('classic')],
      define: { EDITION: null, MAY_RUN_IN_NODE: false },
      output: { format: 'iife', charset: 'ascii', postBanner: `{${EDITION_LINE}`, postFooter: '}' },
    },
  );
}

/** The modules that a bundler compiles: the loader, and each entry's own chunks. @param {Library} library @returns {Promise<Output>} */
function bundlerCode(library) {
  const shared = entriesOf('alone').flatMap(({ name }) => library.entries[name].eager);
  const sources = {
    loader: `export { start } from ${inAssets('chunks.ts')};
      export { setEdition } from ${inAssets('address.ts')};
      export { addTables } from ${inAssets('environment/bundled.ts')};`,
  };
  for (const { name, kind } of entriesOf('main', 'alone', 'addition')) {
    const own = library.entries[name].eager.filter((chunk) => kind !== 'main' || !shared.includes(chunk));
    sources[name] = `export default ${chunkSet(library, own)};`;
  }
  return compileSources('pkg/bundler/code', sources, {
    plugins: [environment('bundled')],
    define: { MAY_RUN_IN_NODE: false, EDITION: undefined },
    target: NEEDS_NO_HELPERS,
    // Names stay whole: webpack 4's minifier mixes up short ones when it inlines a function.
    output: { minify: { mangle: false } },
  });
}

/** The entries that bring assets, once for each way of naming those to a bundler. @param {Library} library @returns {Output} */
function bundlerEntries(library) {
  const output = {};
  const scriptsOf = (entries) => entries.flatMap(({ name }) => library.entries[name].lazy);
  for (const entry of entriesOf('main', 'alone')) {
    const isMain = entry.kind === 'main';
    const scripts = new Set(scriptsOf(isMain ? entriesOf('main', 'addition') : [entry]));
    const sets = (isMain ? entriesOf('main', 'alone') : [entry]).map(({ name }) => name);
    const variables = sets.map((name) => `${name}Chunks`);
    for (const edition of editionsOf(entry)) {
      const name = nameIn(entry.name, edition);
      const viewer = isMain ? viewerFiles(edition) : { paths: [] };
      const paths = [...SAVING_FILES, ...viewer.paths, ...[...scripts].map((script) => `pkg/scripts/${script}`)];
      for (const [folder, tableFor] of Object.entries(TABLES)) {
        const table = tableFor(name, paths);
        const lines = [
          `import { addTables, ${isMain ? 'setEdition, ' : ''}start } from '../bundler/code/loader.js';`,
          ...sets.map((set, at) => `import ${variables[at]} from '../bundler/code/${set}.js';`),
          table.imports,
          isMain && `setEdition('${edition}');`,
          `addTables(${table.sources});`,
          ...exporting(library, entry.name, variables),
        ];
        output[`pkg/${folder}/${name}.js`] = `${lines.filter(Boolean).join('\n')}\n`;
        Object.assign(output, table.output, viewer.output);
      }
    }
  }
  return output;
}

/** An addition has no assets of its own, so one entry suits every bundler. @param {Library} library @returns {Output} */
function additionEntries(library) {
  const output = {};
  for (const { name } of entriesOf('addition')) {
    const files = { [`bundler/${name}`]: 'full', [`slim/${name}`]: 'slim', [`webpack/slim/${name}`]: 'slim' };
    for (const [file, edition] of Object.entries(files)) {
      const lines = [
        `import { ${LOADER} as start } from '${specifierOf('index', edition)}';`,
        `import chunks from '${'../'.repeat(file.split('/').length - 1)}bundler/code/${name}.js';`,
        ...exporting(library, name, ['chunks']),
      ];
      output[`pkg/${file}.js`] = `${lines.join('\n')}\n`;
    }
  }
  return output;
}

/** @param {Library} library @returns {Promise<Output>} */
export async function buildForHosts(library) {
  const outputs = await Promise.all([
    lazyScripts(library),
    ...entriesOf('main', 'alone', 'addition').map((entry) => moduleScript(library, entry)),
    classicScript(library),
    bundlerCode(library),
  ]);
  return Object.assign(bundlerEntries(library), additionEntries(library), ...outputs);
}
