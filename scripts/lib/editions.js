// What the full and the slim edition hold.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, root } from './files.js';

/** @typedef {'full' | 'slim'} Edition */

/** The slim edition is for mainland invoices, and has no GPL font. src/xtask/fonts/src/packs.rs names the packs. */
export const NOT_IN_SLIM = [
  '^fonts/.*(fangsong|Fandol|regional|-tc-|-jp-|-kr-|italic|-bold-rest)',
  '^fonts/.*((kai|hei)-(extension|gbk|supplementary)|hei-rare)',
  '^cmaps/.*(CNS|JIS|Japan|KS|Korea)',
].join('|');

/** @returns {{ simd?: string, baseline?: string, ocr?: string, parts: string[] }} what www/assets/globals.d.ts calls ENGINE_FILES */
export function engineFiles() {
  const built = existsSync(join(root, 'pkg/engine')) ? readdirSync(join(root, 'pkg/engine')) : [];
  const folders = Object.fromEntries(built.map((name) => [name.split('-')[0], `pkg/engine/${name}`]));
  const parts = readFileSync(join(root, 'src/wasm/parts.txt'), 'utf8').match(/(?<=^\[).+(?=\]$)/gm);
  // The rules may have gained a part since the engine was cut.
  const isBuilt = (part) => Object.values(folders).some((folder) => existsSync(join(root, folder, `${part}.wasm`)));
  const [ocr] = existsSync(join(root, 'pkg/ocr')) ? readdirSync(join(root, 'pkg/ocr')) : [];
  return { simd: undefined, baseline: undefined, ...folders, ocr, parts: parts.filter(isBuilt) };
}

/** The engine, fonts and CMaps of an edition, with their licences. @param {Edition} edition @returns {string[]} */
export function engineAndData(edition) {
  const isLeftOut = (path) => path.startsWith('pkg/engine/simd-') || new RegExp(NOT_IN_SLIM).test(path);
  return ['pkg/engine', 'fonts', 'cmaps'].flatMap(filesIn).filter((path) => edition === 'full' || !isLeftOut(path));
}
