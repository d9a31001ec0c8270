// pkg/ is committed, so it carries, for each step of the build, a hash of the sources that went into it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, root } from './files.js';

const STAMPS = join(root, 'pkg/sources.sha256');
const RUST_BUILD = [
  'Cargo.toml',
  'Cargo.lock',
  'rust-toolchain.toml',
  ...['wasm', 'wasm-opt', 'packed-parts', 'toolchain'].map((name) => `scripts/lib/${name}.js`),
];
const NOT_IN_PACKAGE = /^(www\/demo\/|www\/[^/]+\.html|src\/xtask\/(fonts|render)\/|src\/[^/]+\/(tests|examples)\/)/;
const NOT_FOR_SCRIPTS =
  /\/(wasm|wasm-opt|packed-parts|toolchain|test-runner|system|freshness|demo-server|declarations|manifest|import-rules)\.js$/;

/** A crate's folder, and those of the workspace's crates that it uses. @param {string} name @returns {string[]} */
function foldersOfCrate(name) {
  const [manifest] = readFileSync(join(root, 'src', name, 'Cargo.toml'), 'utf8').split('[dev-dependencies]');
  const used = manifest.match(/(?<=^fapiao-)[\w-]+/gm) ?? [];
  return [...new Set([`src/${name}`, ...used.flatMap(foldersOfCrate)])];
}

/** @typedef {'engine' | 'download' | 'ocr' | 'js' | 'types'} Step */

/**
 * The files that each step reads, and those of which it uses only the names. A step comes after those that it reads.
 * @type {Record<Step, () => { read: string[], named?: string[] }>}
 */
const INPUTS = {
  engine: () => ({ read: [...RUST_BUILD, ...filesIn('src').filter((file) => !/^src\/(download|ocr)\//.test(file))] }),
  download: () => ({ read: [...RUST_BUILD, ...foldersOfCrate('download').flatMap(filesIn)] }),
  ocr: () => ({ read: [...RUST_BUILD, ...filesIn('src/ocr')] }),
  js: () => ({
    read: [
      'package-lock.json',
      ...filesIn('www'),
      ...filesIn('scripts/lib').filter((file) => !NOT_FOR_SCRIPTS.test(file)),
    ],
    // Their folders are named for their content.
    named: ['pkg/engine', 'pkg/ocr', 'fonts', 'cmaps'].flatMap(filesIn),
  }),
  types: () => ({
    read: [
      ...['package-lock.json', 'tsconfig.json', 'scripts/lib/declarations.js', 'scripts/lib/manifest.js'],
      'scripts/lib/entries.js',
      ...filesIn('www').filter((file) => file.endsWith('.ts')),
    ],
  }),
};

export const STEPS = /** @type {Step[]} */ (Object.keys(INPUTS));

/** @param {Step} step @returns {string[]} the files whose content the step's output depends on */
export const sourcesOf = (step) => INPUTS[step]().read.filter((file) => !NOT_IN_PACKAGE.test(file));

/** @param {Step} step @returns {string} */
export function hashSources(step) {
  const hash = createHash('sha256');
  for (const file of sourcesOf(step))
    hash.update(`${file}\0${readFileSync(join(root, file), 'latin1').replaceAll('\r\n', '\n')}\0`);
  return hash.update((INPUTS[step]().named ?? []).join('\0')).digest('hex');
}

/** @returns {Partial<Record<Step, string>>} */
function readStamps() {
  const lines = existsSync(STAMPS) ? readFileSync(STAMPS, 'utf8').trim().split(/\r?\n/) : [];
  return Object.fromEntries(lines.map((line) => line.split(' ')));
}

/** @param {Step} step @returns {boolean} */
export const isFresh = (step) => readStamps()[step] === hashSources(step);

/** @param {Step} step @param {string | undefined} hash of its sources, or undefined while its output is unfinished */
export function stamp(step, hash) {
  const stamps = { ...readStamps(), [step]: hash };
  writeFileSync(STAMPS, STEPS.flatMap((name) => (stamps[name] ? `${name} ${stamps[name]}\n` : [])).join(''));
}
