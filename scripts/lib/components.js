// The React and Vue components, for a server in pkg/, and for each kind of bundler in its folder.
import { HOSTS } from './asset-tables.js';
import { compile, NEEDS_NO_HELPERS } from './compile.js';
import { engineFiles } from './editions.js';
import { editionsOf, entriesOf, scriptOf } from './entries.js';

const OWN_IMPORT = /(["'])fapiao-viewer(?:\/([\w/]+))?\1/g;

/** @param {import('./entries.js').Entry} entry @returns {Promise<import('./asset-tables.js').Output>} */
async function buildComponent(entry) {
  const { simd, baseline } = engineFiles();
  const build = async (isServed) => {
    const [chunk] = await compile(
      { entry: `www/${entry.source}.ts` },
      {
        external: [/^(fapiao-viewer|react|react-dom|vue)($|\/)/],
        define: { MAY_RUN_IN_NODE: isServed, CORE_FILE: `./${simd}/core.wasm`.replace('pkg/', '') },
        target: isServed ? undefined : NEEDS_NO_HELPERS,
        treeshake: { moduleSideEffects: (id) => id !== 'react-dom' },
        output: { minify: 'dce-only', postBanner: /react$/.test(entry.name) ? "'use client';" : undefined },
      },
    );
    return chunk;
  };
  const [served, bundled] = await Promise.all([build(true), build(false)]);
  const output = {};
  for (const edition of editionsOf(entry)) {
    const name = scriptOf(entry.name, edition);
    const [from, to] = [simd, edition === 'slim' ? baseline : simd].map((folder) => folder?.replace('pkg/', ''));
    output[`pkg/${name}.js`] = served.code.replaceAll(from, to);
    // Node 20.19 can require an ES module, but TypeScript wants a CommonJS file to stand for it.
    const exported = served.exports.map((key) => `exports.${key} = require('./${name}.js').${key};\n`);
    output[`pkg/${name}.cjs`] = `exports.__esModule = true;\n${exported.join('')}`;
    const code = bundled.code
      .replaceAll(from, to)
      .replace(OWN_IMPORT, (_, __, other = 'index') => `'./${scriptOf(other, edition)}.js'`);
    for (const host of Object.keys(HOSTS)) output[`pkg/${host}/${name}.js`] = code;
  }
  return output;
}

/** @returns {Promise<import('./asset-tables.js').Output>} */
export const buildComponents = async () =>
  Object.assign({}, ...(await Promise.all(entriesOf('component').map(buildComponent))));
