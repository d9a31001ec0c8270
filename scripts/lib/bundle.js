// Bundles www/ into pkg/. The viewer comes three times, differing only in how it finds its files (www/assets/locate):
// pkg/ for a script tag and Node, pkg/bundler/ for bundlers that emit assets, pkg/legacy/ for webpack 4.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'lightningcss';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { assetTables } from './asset-tables.js';
import { filesIn, root } from './files.js';

const BROWSERS = ['chrome69', 'safari13'];
const CSS_TARGETS = { chrome: 69 << 16, safari: 13 << 16 };

/** `import css from './x.css?text'` gives the sheet as a minified string. @type {import('rolldown').Plugin} */
const cssText = {
  name: 'css-text',
  resolveId: (id, importer) => (id.endsWith('.css?text') ? `${resolve(dirname(importer), id)}.js` : null),
  load(id) {
    if (!id.endsWith('.css?text.js')) return null;
    const filename = id.slice(0, -'?text.js'.length);
    const { code } = transform({ filename, code: readFileSync(filename), minify: true, targets: CSS_TARGETS });
    return `export default ${JSON.stringify(code.toString())}`;
  },
};

/** @returns {{ simd?: string, baseline?: string, parts: string[] }} what www/assets/globals.d.ts calls ENGINE_FILES */
function engineFiles() {
  const built = existsSync(join(root, 'pkg/engine')) ? readdirSync(join(root, 'pkg/engine')) : [];
  const folders = Object.fromEntries(built.map((name) => [name.split('-')[0], `pkg/engine/${name}`]));
  const parts = readFileSync(join(root, 'src/wasm/parts.txt'), 'utf8').match(/(?<=^\[).+(?=\]$)/gm);
  // The rules may have gained a part since the engine was cut.
  const isBuilt = (part) => Object.values(folders).some((folder) => existsSync(join(root, folder, `${part}.wasm`)));
  return { ...folders, parts: parts.filter(isBuilt) };
}

/** Puts back the comments that keep other bundlers off a computed `import()`. @type {import('rolldown').Plugin} */
const runTimeImports = {
  name: 'run-time-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      file.code &&= file.code.replace(/\bimport\((?![`'"])/g, '$&/*webpackIgnore:true*//* @vite-ignore */');
    }
  },
};

/** Puts another file of www/assets/locate in the place of beside.ts. @param {string} name @returns {import('rolldown').Plugin} */
const locator = (name) => ({
  name: 'locator',
  resolveId: (id) => (id.endsWith('/locate/beside.js') ? join(root, `www/assets/locate/${name}.ts`) : null),
});

/**
 * @param {Record<string, string>} input the source of each entry, by its name
 * @param {object} [options]
 * @param {string} [options.folder] from the root
 * @param {import('rolldown').Plugin[]} [options.plugins] given only for scripts that a browser's bundler will read
 * @param {RegExp[]} [options.external]
 * @param {import('rolldown').OutputOptions} [options.output]
 * @returns {Promise<string[]>} the files written, from the root
 */
async function bundle(input, { folder = 'pkg', plugins, external = [], output } = {}) {
  const define = { ENGINE_FILES: JSON.stringify(engineFiles()), MAY_RUN_IN_NODE: String(!plugins) };
  const build = await rolldown({
    input,
    cwd: root,
    plugins: [cssText, runTimeImports, ...(plugins ?? [])],
    external: [/^node:/, ...external],
    makeAbsoluteExternalsRelative: false,
    // Lazy chunks import what they share from the entry, so that the entry itself imports nothing and loads in one round.
    preserveEntrySignatures: 'allow-extension',
    transform: { target: BROWSERS, define },
  });
  const written = await build.write({
    dir: join(root, folder),
    // Names stay whole for bundlers: webpack 4 mistakes a class's short name for an import of the same.
    minify: plugins ? { mangle: false } : true,
    chunkFileNames: '[name]-[hash].js',
    ...output,
  });
  return written.output.map((file) => `${folder}/${file.fileName}`);
}

/** The one script that must run anywhere, so it is lowered further than the bundler goes. */
async function buildFallback() {
  const [file] = await bundle({ fallback: 'www/element/fallback.ts' }, { output: { format: 'iife', minify: false } });
  const compilerOptions = { target: ts.ScriptTarget.ES5, removeComments: true };
  const { outputText } = ts.transpileModule(readFileSync(join(root, file), 'utf8'), { compilerOptions });
  writeFileSync(join(root, file), outputText);
  return file;
}

/** Node 20.19 can require an ES module, but TypeScript wants a CommonJS file to stand for it. */
function writeCommonJs() {
  for (const name of ['index', 'download']) {
    writeFileSync(join(root, `pkg/${name}.cjs`), `module.exports = require('./${name}.js');\n`);
  }
  for (const name of ['react', 'vue']) {
    const exported = `exports.default = exports.PdfViewer = require('./${name}.js').PdfViewer;`;
    writeFileSync(join(root, `pkg/${name}.cjs`), `exports.__esModule = true;\n${exported}\n`);
  }
}

export async function buildScripts() {
  const [index, download] = ['www/index.ts', 'www/download/index.ts'];
  const external = [/^(fapiao-viewer|react|vue)$/];
  const bundles = await Promise.all([
    bundle({ index }),
    bundle({ download }),
    bundle({ worker: 'www/engine/worker/browser.ts' }, { output: { format: 'iife' } }),
    bundle({ 'node-worker': 'www/engine/worker/node.ts' }),
    bundle({ 'node-platform': 'www/node/platform.ts' }),
    bundle({ cli: 'www/node/cli.ts' }, { output: { minify: false } }),
    bundle({ react: 'www/frameworks/react.ts' }, { external, output: { minify: false, banner: "'use client';" } }),
    bundle({ vue: 'www/frameworks/vue.ts' }, { external, output: { minify: false } }),
    bundle(
      { index: 'www/assets/locate/bundled-entry.ts', download },
      { folder: 'pkg/bundler', plugins: [locator('bundled'), assetTables()] },
    ),
    bundle({ index, download }, { folder: 'pkg/legacy', plugins: [locator('copied')] }),
    buildFallback(),
  ]);
  const written = bundles.flat();
  writeCommonJs();
  chmodSync(join(root, 'pkg/cli.js'), 0o755);
  for (const file of filesIn('pkg')) {
    if (file.endsWith('.js') && !written.includes(file)) rmSync(join(root, file), { force: true });
  }
}

export async function buildDemo() {
  await bundle({ main: 'www/demo/main.ts' }, { folder: '.cache/demo', external: [/\/pkg\//] });
}
