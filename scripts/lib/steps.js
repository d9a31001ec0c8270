// The steps that make pkg/. Each runs only when its own sources have changed.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './files.js';
import { hashSources, isFresh, stamp, STEPS } from './freshness.js';
import { buildDownload, buildEngine, buildRecognition } from './wasm.js';

/**
 * The scripts' builders are imported late, since they need packages that may just have been installed.
 * @type {Record<import('./freshness.js').Step, (options: { quick: boolean }) => Promise<void>>}
 */
const BUILDERS = {
  async engine({ quick }) {
    for (const variant of quick ? ['simd'] : ['simd', 'baseline']) await buildEngine(variant, { quick });
  },
  download: buildDownload,
  ocr: buildRecognition,
  js: async () => (await import('./bundle.js')).buildScripts(),
  types: async () => (await import('./declarations.js')).buildDeclarations(),
};

/**
 * @param {import('./freshness.js').Step} step
 * @param {{ quick?: boolean }} [options] a quick engine is not fit to release, so it stays marked as stale
 */
export async function buildStep(step, { quick = false } = {}) {
  mkdirSync(join(root, 'pkg'), { recursive: true });
  const sources = hashSources(step);
  stamp(step, undefined);
  await BUILDERS[step]({ quick });
  if (step !== 'engine' || !quick) stamp(step, sources);
}

/** @param {{ all?: boolean, quick?: boolean }} [options] whether to build the fresh steps too, and a quick engine */
export async function buildPackage({ all = false, quick = false } = {}) {
  for (const step of STEPS) {
    if (!all && isFresh(step)) continue;
    console.log(`Building ${step}`);
    await buildStep(step, { quick });
  }
  await buildDemo();
}

export const buildDemo = async () => (await import('./bundle.js')).buildDemo();
