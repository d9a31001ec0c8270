// The React and Vue components. Their code is built once, into pkg/components/. An entry is the few lines of its source
// in www/frameworks/, which import that code and one edition of the viewer.
import { join, posix } from 'node:path';
import { compile, NEEDS_NO_HELPERS, placedIn } from './compile.js';
import { engineFiles } from './editions.js';
import { editionsOf, entriesOf, nameIn, specifierOf } from './entries.js';
import { root } from './files.js';

/** @typedef {import('./compile.js').Output} Output */

const PEERS = /^(react|react-dom|vue)($|\/)/;

/** @param {string} file @param {string} target @returns {string} how the first names the second */
const requestFrom = (file, target) => posix.relative(posix.dirname(file), target).replace(/^(?!\.)/, './');

/**
 * @param {import('./entries.js').Entry} entry @param {import('./editions.js').Edition} edition
 * @param {'pkg' | 'pkg/webpack'} folder @param {Record<string, string>} shared gains the modules that the entry imports
 * @returns {Promise<Output>}
 */
async function buildEntry(entry, edition, folder, shared) {
  const name = nameIn(entry.name, edition);
  const file = `${folder}/${name}.js`;
  const core = `${engineFiles()[edition === 'slim' ? 'baseline' : 'simd']}/core.wasm`;
  /** @type {import('rolldown').Plugin} */
  const linkImports = {
    name: 'link-imports',
    resolveId(id, importer) {
      const [isOwn, other = 'index'] = /^fapiao-viewer(?:\/(.+))?$/.exec(id) ?? [];
      if (isOwn) return { id: specifierOf(other, edition), external: true };
      if (!importer || !id.startsWith('.')) return null;
      const module = posix.parse(id).name;
      shared[module] = join(root, 'www/frameworks', id.replace(/\.js$/, '.ts'));
      return { id: requestFrom(file, `pkg/components/${module}.js`), external: true };
    },
  };
  const [{ code }] = await compile(
    { entry: `www/${entry.source}.ts` },
    {
      plugins: [linkImports],
      external: [PEERS],
      // webpack 4 cannot parse the `import.meta` that a server needs.
      define: { MAY_RUN_IN_NODE: folder === 'pkg', CORE_FILE: core, CORE_FROM_ENTRY: requestFrom(file, core) },
      treeshake: { moduleSideEffects: (id) => id.startsWith('fapiao-viewer') },
      output: { minify: 'dce-only', postBanner: name.endsWith('react') ? "'use client';" : undefined },
    },
  );
  return { [file]: code };
}

/** @returns {Promise<Output>} */
export async function buildComponents() {
  const shared = {};
  const entries = await Promise.all(
    entriesOf('component').flatMap((entry) =>
      editionsOf(entry).flatMap((edition) =>
        ['pkg', 'pkg/webpack'].map((folder) => buildEntry(entry, edition, folder, shared)),
      ),
    ),
  );
  const input = Object.fromEntries(Object.entries(shared).sort());
  const code = await compile(input, { external: [PEERS], target: NEEDS_NO_HELPERS, output: { minify: 'dce-only' } });
  return Object.assign(placedIn('pkg/components', code), ...entries, {
    // Without `"type": "module"`, webpack only warns of a name that Vue 2.6 lacks, where it would otherwise fail.
    'pkg/webpack/package.json': '{ "sideEffects": true }\n',
  });
}
