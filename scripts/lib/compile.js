// One run of rolldown over www/, as every script of the package gets it.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'lightningcss';
import { rolldown } from 'rolldown';
import { engineFiles, NOT_IN_SLIM } from './editions.js';
import { root } from './files.js';

/** @typedef {Record<string, string | Uint8Array>} Output contents, by paths from the root */

const BROWSERS = ['chrome69', 'safari13'];
/** Umi lowers every script to ES2015, with global helpers that collide. Code that is ES2015 already needs none. */
export const NEEDS_NO_HELPERS = 'es2015';
const CSS_TARGETS = { chrome: 69 << 16, safari: 13 << 16 };

/** `import css from './x.css?text'` gives the sheet as a minified string. @type {import('rolldown').Plugin} */
const cssText = {
  name: 'css-text',
  resolveId: {
    filter: { id: /\.css\?text$/ },
    handler: (id, importer) => `${resolve(dirname(importer), id)}.js`,
  },
  load: {
    filter: { id: /\.css\?text\.js$/ },
    handler(id) {
      const filename = id.slice(0, -'?text.js'.length);
      const { code } = transform({ filename, code: readFileSync(filename), minify: true, targets: CSS_TARGETS });
      return `export default ${JSON.stringify(code.toString())}`;
    },
  },
};

/** Gives write-excel-file an fflate that starts no workers of its own. @type {import('rolldown').Plugin} */
const zipInThread = {
  name: 'zip-in-thread',
  resolveId: {
    filter: { id: /^fflate$/ },
    handler: (_, importer) =>
      importer.includes('write-excel-file') ? resolve(root, 'www/batch/fflate-in-thread.ts') : null,
  },
};

/** @param {RegExp} id @param {string | object} replacement @returns {import('rolldown').Plugin} */
export const redirect = (id, replacement) => ({
  name: 'redirect',
  resolveId: { filter: { id }, handler: () => replacement },
});

/** Serves each source as the module `virtual:NAME`. @param {Record<string, string>} sources @returns {import('rolldown').Plugin} */
export const virtual = (sources) => ({
  name: 'virtual',
  resolveId: { filter: { id: /^virtual:/ }, handler: (id) => id },
  load: { filter: { id: /^virtual:/ }, handler: (id) => sources[id.slice('virtual:'.length)] },
});

/**
 * @param {Record<string, string>} input the source of each entry, by its name
 * @param {Omit<import('rolldown').InputOptions, 'input'> & { define?: object, target?: string, output?: import('rolldown').OutputOptions }} [options]
 *   a constant of www/assets/globals.d.ts that `define` gives as null is left as it stands
 * @returns {Promise<import('rolldown').OutputChunk[]>} the entries first
 */
export async function compile(
  input,
  { plugins = [], external = [], define, target = BROWSERS, output, ...options } = {},
) {
  const engine = Object.entries(engineFiles()).map(([name, value]) => [`ENGINE_FILES.${name}`, value]);
  const constants = { ...Object.fromEntries(engine), NOT_IN_SLIM, MAY_RUN_IN_NODE: true, EDITION: 'full', ...define };
  const given = Object.entries(constants).filter(([, value]) => value !== null);
  const build = await rolldown({
    input,
    cwd: root,
    plugins: [cssText, zipInThread, ...plugins],
    external: [/^node:/, ...external],
    makeAbsoluteExternalsRelative: false,
    checks: { pluginTimings: false },
    preserveEntrySignatures: 'allow-extension',
    transform: {
      target,
      define: Object.fromEntries(given.map(([name, value]) => [name, JSON.stringify(value) ?? 'undefined'])),
    },
    ...options,
  });
  const { output: files } = await build.generate({
    minify: true,
    comments: output?.minify === 'dce-only' || output?.minify === false,
    chunkFileNames: '[name]-[hash].js',
    ...output,
  });
  await build.close();
  return files.filter((file) => file.type === 'chunk');
}

/** @param {string} folder @param {import('rolldown').OutputChunk[]} chunks @returns {Output} */
export const placedIn = (folder, chunks) =>
  Object.fromEntries(chunks.map(({ fileName, code }) => [`${folder}/${fileName}`, code]));
