// Builds the engine's two variants and the download module into pkg/.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { INLINE_LIMIT } from './asset-tables.js';
import { root } from './files.js';
import { run } from './system.js';
import { buildWasm } from './toolchain.js';

/** The wasm features of each variant, as rustc and as wasm-opt name them. */
const BASELINE = { 'mutable-globals': 'mutable-globals' };
export const VARIANTS = {
  baseline: BASELINE,
  simd: {
    ...BASELINE,
    simd128: 'simd',
    'bulk-memory': 'bulk-memory',
    'sign-ext': 'sign-ext',
    'nontrapping-fptoint': 'nontrapping-float-to-int',
  },
};
const MAX_MEMORY_BYTES = 2 ** 30;
/** A nameless custom section of 4,097 bytes, which keeps Vite from inlining a small part. */
const PADDING = Buffer.concat([Buffer.from([0, 0x81, 0x20, 0]), Buffer.alloc(INLINE_LIMIT)]);

/** @param {string[]} args */
function pack(...args) {
  // Its own folder, so that packing never waits for a native build.
  run('cargo', ['run', '--quiet', '-p', 'xtask-pack', '--target-dir', 'target/pack', '--', ...args]);
}

/** @param {string[]} files @param {Record<string, string>} features */
async function optimize(files, features) {
  const program = join(root, 'node_modules/binaryen/bin/wasm-opt');
  const version = readFileSync(join(root, 'node_modules/binaryen/package.json'));
  const flags = [
    '--mvp-features',
    ...Object.values(features).map((feature) => `--enable-${feature}`),
    '-Oz',
    // Inlining a large function makes the module shorter, but its brotli longer.
    '--one-caller-inline-max-function-size=30',
    '--low-memory-unused',
    '--strip-debug',
    '--strip-producers',
  ];
  const queue = [...files];
  const work = async () => {
    for (let file; (file = queue.shift());) {
      // wasm-opt takes most of a build's time, and an edit often leaves a module as it was.
      const hash = createHash('sha256').update(version).update(flags.join()).update(readFileSync(file));
      const kept = join(root, 'target/wasm-opt', hash.digest('hex'));
      if (!existsSync(kept)) {
        await promisify(execFile)(process.execPath, [program, file, ...flags, '-o', file]);
        cpSync(file, kept);
      }
      cpSync(kept, file);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** @param {keyof typeof VARIANTS} variant @param {{ quick: boolean }} options a quick build keeps names and skips wasm-opt */
export async function buildEngine(variant, { quick }) {
  const features = VARIANTS[variant];
  const linkArgs = ['--emit-relocs', `--max-memory=${MAX_MEMORY_BYTES}`];
  const linked = buildWasm({
    crate: 'fapiao-wasm',
    folder: variant,
    profile: quick ? 'quick' : 'release',
    features: Object.keys(features),
    linkArgs,
  });
  const parts = join(root, 'target', variant, `parts-${process.pid}`);
  mkdirSync(parts, { recursive: true });
  const sizes = join(root, 'target', variant, 'sizes.tsv');
  // The rules are written for the release build, which inlines other functions.
  pack('split', linked, 'src/wasm/parts.txt', parts, sizes, quick ? 'lenient' : 'strict');
  const files = readdirSync(parts).map((name) => join(parts, name));
  if (!quick) await optimize(files, features);
  for (const file of files) if (statSync(file).size < INLINE_LIMIT) appendFileSync(file, PADDING);

  // Parts fit only the core that they were cut from. A folder named for its content keeps caches from mixing them.
  const hash = files.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256'));
  const name = `${variant}-${hash.digest('hex').slice(0, 8)}`;
  const folder = join(root, 'pkg/engine');
  cpSync(parts, join(folder, name), { recursive: true });
  rmSync(parts, { recursive: true });
  for (const old of readdirSync(folder)) {
    if (old.startsWith(variant) && old !== name) rmSync(join(folder, old), { recursive: true });
  }
}

export async function buildDownload() {
  const linked = buildWasm({
    crate: 'fapiao-download',
    folder: 'baseline',
    profile: 'tiny',
    features: Object.keys(BASELINE),
  });
  pack('bindings', linked, 'download', 'www/download/generated');
  const module = join(root, 'www/download/generated/download_bg.wasm');
  await optimize([module], BASELINE);
  renameSync(module, join(root, 'pkg/download.wasm'));
  rmSync(`${module}.d.ts`);
}
