// Builds the engine's two variants and the download module into pkg/.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './files.js';
import { packed } from './packed-parts.js';
import { run } from './system.js';
import { buildWasm, forgetChangedCrates } from './toolchain.js';
import { optimize } from './wasm-opt.js';

/** The wasm features of each variant, as rustc and as binaryen name them. */
const BASELINE = { 'mutable-globals': ['MutableGlobals'] };
const VARIANTS = {
  baseline: BASELINE,
  simd: {
    ...BASELINE,
    simd128: ['SIMD128'],
    'bulk-memory': ['BulkMemory', 'BulkMemoryOpt'],
    'sign-ext': ['SignExt'],
    'nontrapping-fptoint': ['NontrappingFPToInt'],
  },
};
const MAX_MEMORY_BYTES = 2 ** 30;

/** @param {string[]} args @param {{ quick?: boolean }} [options] */
function pack(args, { quick = false } = {}) {
  // Its own folder, so that packing never waits for a native build.
  const folder = 'target/pack';
  if (!quick) forgetChangedCrates(folder, 'dev');
  run('cargo', ['run', '--quiet', '-p', 'xtask-pack', '--target-dir', folder, '--', ...args]);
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
  pack(['split', linked, 'src/wasm/parts.txt', parts, sizes, quick ? 'lenient' : 'strict'], { quick });
  const files = readdirSync(parts).map((name) => join(parts, name));
  if (!quick) await optimize(files, Object.values(features).flat());
  for (const file of files) writeFileSync(file, packed(basename(file, '.wasm'), readFileSync(file), { quick }));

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
  pack(['bindings', linked, 'download', 'www/download/generated']);
  const module = join(root, 'www/download/generated/download_bg.wasm');
  await optimize([module], Object.values(BASELINE).flat());
  renameSync(module, join(root, 'pkg/download.wasm'));
  rmSync(`${module}.d.ts`);
}

/** The runtime for recognition. Its name holds its hash, since hosts serve a copy from beside their models. */
export async function buildRecognition() {
  const features = Object.keys(VARIANTS.simd);
  const linkArgs = ['--strip-all', `--max-memory=${MAX_MEMORY_BYTES}`];
  const bytes = readFileSync(buildWasm({ crate: 'fapiao-ocr', folder: 'ocr', profile: 'ocr', features, linkArgs }));
  const folder = join(root, 'pkg/ocr');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, `runtime-${createHash('sha256').update(bytes).digest('hex').slice(0, 8)}.wasm`), bytes);
}
