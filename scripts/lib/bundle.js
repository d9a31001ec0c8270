// Bundles www/ into pkg/. The scripts in pkg/ itself are for a script tag and for Node; for-bundlers.js makes the rest.
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INLINE_LIMIT } from './asset-tables.js';
import { compile, placedIn } from './compile.js';
import { buildComponents } from './components.js';
import { entriesOf, scriptOf, writePackageFields } from './entries.js';
import { filesIn, root } from './files.js';
import { buildForBundlers } from './for-bundlers.js';

/** @typedef {import('./asset-tables.js').Output} Output */

/** What this module writes, and so removes when it is out of date. */
const OWN = /^pkg\/(bundler\/|webpack\/|legacy\/|scripts\/|[^/]+\.c?js$)/;

/** Puts back the comments that keep other bundlers off a computed `import()`. @param {string} code @returns {string} */
const keepRunTimeImports = (code) => code.replace(/\bimport\((?![`'"])/g, '$&/*webpackIgnore:true*//* @vite-ignore */');

/** @param {Parameters<typeof compile>} options @returns {Promise<Output>} */
async function bundle(...options) {
  const chunks = await compile(...options);
  return placedIn(
    'pkg',
    chunks.map(({ fileName, code }) => ({ fileName, code: keepRunTimeImports(code) })),
  );
}

/**
 * The main entry, with each addition compiled as one of its lazy chunks. That way they share the engine, and the main
 * entry stays one file.
 * @param {Promise<{ exported: Record<string, string[]> }>} described the names that each entry exports
 * @returns {Promise<Output>}
 */
async function buildMain(described) {
  const additions = entriesOf('addition');
  const marks = additions.map(({ source }, at) => `ADDITION_${at}(import('./${source}.js'), END_OF_ADDITION);`);
  const mark = {
    name: 'additions',
    transform: { filter: { id: /www[\\/]index\.ts$/ }, handler: (code) => code + marks.join('\n') },
  };
  const output = await bundle({ index: 'www/index.ts' }, { plugins: [mark], define: { EDITION: null } });
  const { exported } = await described;
  const marked = /ADDITION_(\d+)\(import\((.+?)\)(?:\.then\((.+?)\))?,END_OF_ADDITION\)/g;
  const main = output['pkg/index.js'].replace(marked, (_, at, chunk, pick = 'all=>all') => {
    const { name } = additions[at];
    output[`pkg/${scriptOf(name)}.js`] =
      `import'./index.js';import*as chunk from${chunk.replaceAll('`', "'")};` +
      `export const{${exported[name]}}=(${pick})(chunk);\n`;
    return '0';
  });
  if (main.includes('END_OF_ADDITION')) throw new Error('An addition is imported by the main entry, or the reverse.');
  // `copy-assets --slim` changes this line.
  return { ...output, 'pkg/index.js': `const EDITION="full";\n${main}` };
}

/** The one script that must run anywhere, so it is lowered further than the bundler goes. @returns {Promise<Output>} */
async function buildFallback() {
  const output = { format: 'iife', minify: false };
  const [[{ code }], { default: ts }] = await Promise.all([
    compile({ fallback: 'www/element/fallback.ts' }, { output }),
    import('typescript'),
  ]);
  const compilerOptions = { target: ts.ScriptTarget.ES5, removeComments: true };
  return { 'pkg/fallback.js': ts.transpileModule(code, { compilerOptions }).outputText };
}

/** Node 20.19 can require an ES module, but TypeScript wants a CommonJS file to stand for it. @returns {Output} */
function commonJs() {
  const names = entriesOf('main', 'alone', 'addition').map(({ name }) => scriptOf(name));
  return Object.fromEntries(names.map((name) => [`pkg/${name}.cjs`, `module.exports = require('./${name}.js');\n`]));
}

/** Leaves alone the files that are right already. @param {Output} output */
function write(output) {
  for (const [path, content] of Object.entries(output)) {
    const file = join(root, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

export async function buildScripts() {
  // First, since the tables of assets weigh these.
  const assets = {
    ...(await bundle({ worker: 'www/engine/worker/browser.ts' }, { output: { format: 'iife' } })),
    'pkg/blank.css': '/* Takes the rules that a strict CSP refuses in a style element. */\n',
    'pkg/range.bin': 'One byte of this is fetched, to learn whether the server honours Range.'.padEnd(INLINE_LIMIT),
  };
  write(assets);

  const forBundlers = buildForBundlers();
  const outputs = await Promise.all([
    forBundlers.then(({ output }) => output),
    buildMain(forBundlers),
    ...entriesOf('alone').map(({ name, source }) => bundle({ [scriptOf(name)]: `www/${source}.ts` })),
    bundle({ 'node-worker': 'www/engine/worker/node.ts' }),
    bundle({ 'node-platform': 'www/node/platform.ts' }),
    bundle({ cli: 'www/node/cli.ts' }, { output: { minify: false } }),
    buildComponents(),
    buildFallback(),
  ]);
  const output = Object.assign(assets, commonJs(), ...outputs);
  write(output);
  chmodSync(join(root, 'pkg/cli.js'), 0o755);
  for (const file of filesIn('pkg')) if (OWN.test(file) && !(file in output)) rmSync(join(root, file));
  writePackageFields();
}

export async function buildDemo() {
  write(
    placedIn(
      '.cache/demo',
      await compile({ main: 'www/demo/main.ts', batch: 'www/demo/batch.ts' }, { external: [/\/pkg\//] }),
    ),
  );
}
