// The package's entries. A line here gives an entry its scripts for every host, its types, its twin under
// `fapiao-viewer/slim`, and its place in package.json, which the build rewrites.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './files.js';

/**
 * @typedef {object} Entry
 * @property {string} name what follows `fapiao-viewer/`, or `index`
 * @property {string} source a module of www/, without its ending
 * @property {'main' | 'alone' | 'addition' | 'component'} kind `alone` needs no engine. An `addition` shares the
 *   engine of the main entry, and adds nothing to it. A `component` imports the others by their public names.
 */

/** @type {Entry[]} */
export const ENTRIES = [
  { name: 'index', source: 'index', kind: 'main' },
  { name: 'download', source: 'download/index', kind: 'alone' },
  { name: 'batch', source: 'batch/index', kind: 'addition' },
  { name: 'react', source: 'frameworks/react', kind: 'component' },
  { name: 'vue', source: 'frameworks/vue', kind: 'component' },
  { name: 'vue2', source: 'frameworks/vue2', kind: 'component' },
  { name: 'batch/react', source: 'frameworks/batch-react', kind: 'component' },
  { name: 'batch/vue', source: 'frameworks/batch-vue', kind: 'component' },
  { name: 'batch/vue2', source: 'frameworks/batch-vue2', kind: 'component' },
];

/** @param {...Entry['kind']} kinds @returns {Entry[]} */
export const entriesOf = (...kinds) => ENTRIES.filter(({ kind }) => kinds.includes(kind));

/** @param {Entry} entry @returns {import('./editions.js').Edition[]} */
export const editionsOf = ({ kind }) => (kind === 'alone' ? ['full'] : ['full', 'slim']);

/** The name of an entry's script, without its ending. @param {string} name @param {string} [edition] @returns {string} */
export const scriptOf = (name, edition) => `${edition === 'slim' ? 'slim-' : ''}${name.replaceAll('/', '-')}`;

/** Brings `exports`, and what stands for it in older tools, in line with the entries. */
export function writePackageFields() {
  const fields = { browser: {}, typesVersions: { '*': {} }, exports: {} };
  for (const entry of ENTRIES) {
    for (const edition of editionsOf(entry)) {
      const path = ['.', edition === 'slim' && 'slim', entry.kind !== 'main' && entry.name].filter(Boolean).join('/');
      const script = scriptOf(entry.name, edition);
      // A server has the whole package, but a component must name the engine that its page will fetch.
      const served = entry.kind === 'component' ? script : scriptOf(entry.name);
      const types = `./pkg/types/${entry.source}.d.ts`;
      fields.exports[path] = {
        node: {
          require: { types: types.replace('types', 'types-cjs'), default: `./pkg/${served}.cjs` },
          default: { types, default: `./pkg/${served}.js` },
        },
        default: { types, webpack: `./pkg/webpack/${script}.js`, default: `./pkg/bundler/${script}.js` },
      };
      if (path === '.') continue;
      fields.typesVersions['*'][path.slice(2)] = [types];
      // webpack 4 knows no `exports`. It tries .json last, and Vite 5 would take a plain "./react" for React itself.
      fields.browser[entry.kind === 'component' ? `${path}.json` : path] = `./pkg/legacy/${script}.js`;
    }
  }
  for (const path of ['./pkg/*.js', './pkg/custom-elements.json', './package.json']) fields.exports[path] = path;
  // Only webpack can load these, and it comes by the entries.
  fields.exports['./pkg/webpack/*'] = null;

  const file = join(root, 'package.json');
  const before = readFileSync(file, 'utf8');
  const after = `${JSON.stringify({ ...JSON.parse(before), ...fields }, null, 2)}\n`;
  if (after !== before.replaceAll('\r\n', '\n')) writeFileSync(file, after);
}
