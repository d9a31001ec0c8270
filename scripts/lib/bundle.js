// Builds every script in pkg/ from www/.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { padded } from './asset-tables.js';
import { compileLibrary } from './chunks.js';
import { compile, placedIn } from './compile.js';
import { buildComponents } from './components.js';
import { editionsOf, ENTRIES, nameIn } from './entries.js';
import { filesIn, root } from './files.js';
import { buildForHosts } from './hosts.js';

/** @typedef {import('./compile.js').Output} Output */

/** What the other steps write. Any other file in pkg/ that this step does not make is removed. */
const OF_OTHER_STEPS = /^pkg\/(engine\/|ocr\/|types(-cjs)?\/|(download\.wasm|custom-elements\.json|sources\.sha256)$)/;

/** Their code is in the scripts, so their licences go with it. */
const BUNDLED_PACKAGES = ['fflate', 'write-excel-file'];

/** @param {Parameters<typeof compile>} options @returns {Promise<Output>} */
const bundle = async (...options) => placedIn('pkg', await compile(...options));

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

/** The small files that a page fetches by address. @returns {Promise<Output>} */
async function buildAssets() {
  const worker = async (source) => padded((await compile({ worker: source }, { output: { format: 'iife' } }))[0].code);
  return {
    'pkg/worker.js': await worker('www/engine/worker/browser.ts'),
    'pkg/ocr-worker.js': await worker('www/engine/recognition/browser-worker.ts'),
    'pkg/blank.css': padded('/* Takes the rules that a strict CSP refuses in a style element. */\n'),
    'pkg/range.bin': padded('One byte of this is fetched, to learn whether the server honours Range.'),
  };
}

/** Node 20.19 can require an ES module, but TypeScript wants a CommonJS file to stand for it. @returns {Output} */
function commonJs() {
  const output = {};
  for (const entry of ENTRIES) {
    for (const edition of entry.kind === 'main' ? ['full'] : editionsOf(entry)) {
      const name = nameIn(entry.name, edition);
      const required = `require('${'../'.repeat(name.split('/').length)}${name}.js')`;
      output[`pkg/cjs/${name}.cjs`] =
        entry.kind === 'component'
          ? `exports.__esModule = true;\nObject.assign(exports, ${required});\nexports.default = ${required}.default;\n`
          : `module.exports = ${required};\n`;
    }
  }
  return output;
}

/** @returns {Output} */
function licences() {
  const licenceOf = (name) => `${name}\n\n${readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8')}`;
  return { 'pkg/licences.txt': BUNDLED_PACKAGES.map(licenceOf).join('\n\n') };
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

/** Also removes its folder, if that is then empty. @param {string} path */
function remove(path) {
  rmSync(join(root, path));
  const folder = dirname(join(root, path));
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

export async function buildScripts() {
  const outputs = await Promise.all([
    compileLibrary().then(buildForHosts),
    buildComponents(),
    buildAssets(),
    bundle({ 'node-worker': 'www/engine/worker/node.ts' }),
    bundle({ 'node-ocr-worker': 'www/engine/recognition/node-worker.ts' }),
    bundle({ 'node-platform': 'www/node/platform.ts' }),
    bundle({ cli: 'www/node/cli.ts' }, { output: { minify: false, codeSplitting: false } }),
    buildFallback(),
  ]);
  const output = Object.assign(commonJs(), licences(), ...outputs);
  write(output);
  chmodSync(join(root, 'pkg/cli.js'), 0o755);
  for (const file of filesIn('pkg')) if (!OF_OTHER_STEPS.test(file) && !(file in output)) remove(file);
}

export async function buildDemo() {
  const input = { main: 'www/demo/main.ts', batch: 'www/demo/batch.ts' };
  write(placedIn('.cache/demo', await compile(input, { external: [/\/pkg\//] })));
  const useModels =
    "import { configure } from '../../pkg/index.js';\nconfigure({ ocr: { models: '../.cache/ocr/' } });\n";
  write({
    '.cache/demo/models.js': existsSync(join(root, '.cache/ocr/rec')) ? useModels : '// No models are fetched.\n',
  });
}
