// The package's entries. The patterns in package.json's `exports` find their files, so a new component needs only a
// line here, and one in the `browser` field for webpack 4.

/**
 * @typedef {object} Entry
 * @property {string} name what follows `fapiao-viewer/`, or `index`
 * @property {string} source a module of www/, without its ending
 * @property {'main' | 'alone' | 'addition' | 'component'} kind `alone` needs no engine. An `addition` shares the
 *   engine and the assets of the main entry. A `component` imports the others by their public names.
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

/** An entry's name in an edition, which is also that of its scripts. @param {string} name @param {string} edition @returns {string} */
export const nameIn = (name, edition) => (edition === 'full' ? name : name === 'index' ? 'slim' : `slim/${name}`);

/** @param {string} name @param {string} edition @returns {string} what a program imports */
export const specifierOf = (name, edition) => `fapiao-viewer/${nameIn(name, edition)}`.replace(/\/index$/, '');
