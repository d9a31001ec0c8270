// Shrinks wasm modules with binaryen. Loading binaryen takes as long as optimising a typical part, so each worker
// thread loads it once and takes module after module.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { root } from './files.js';

const CACHE = join(root, 'target/wasm-opt');

/** `wasm-opt -Oz`. @param {typeof import('binaryen').default} binaryen @param {Uint8Array} bytes @param {string[]} features @returns {Uint8Array} */
function shrink(binaryen, bytes, features) {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  // Inlining a large function makes the module shorter, but its brotli longer.
  binaryen.setOneCallerInlineMaxSize(30);
  binaryen.setLowMemoryUnused(true);
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  const enabled = features.reduce((all, name) => all | binaryen.Features[name], binaryen.Features.MVP);
  const module = binaryen.readBinary(bytes);
  try {
    module.setFeatures(enabled);
    module.optimize();
    module.runPasses(['strip-debug', 'strip-producers']);
    if (!module.validate()) throw new Error(`The module uses a feature other than ${features.join(', ')}.`);
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}

/**
 * Optimises each file in place. Results are cached, since an edit often leaves a module as it was.
 * @param {string[]} files @param {string[]} features as binaryen names them
 */
export async function optimize(files, features) {
  const settings = [join(root, 'node_modules/binaryen/package.json'), new URL(import.meta.url)].map((file) =>
    readFileSync(file),
  );
  // The largest first, so that the threads finish together.
  const queue = files
    .map((file) => ({ file, bytes: readFileSync(file) }))
    .sort((a, b) => b.bytes.length - a.bytes.length);
  mkdirSync(CACHE, { recursive: true });

  async function work() {
    let worker;
    for (let next; (next = queue.shift());) {
      const hash = [...settings, features.join(), next.bytes].reduce(
        (sum, part) => sum.update(part),
        createHash('sha256'),
      );
      const cached = join(CACHE, hash.digest('hex'));
      if (!existsSync(cached)) {
        worker ??= new Worker(new URL(import.meta.url), { resourceLimits: { stackSizeMb: 64 } });
        worker.postMessage({ bytes: next.bytes, features });
        writeFileSync(cached, (await once(worker, 'message'))[0]);
      }
      writeFileSync(next.file, readFileSync(cached));
    }
    await worker?.terminate();
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

if (!isMainThread) {
  const { default: binaryen } = await import('binaryen');
  parentPort.on('message', ({ bytes, features }) => parentPort.postMessage(shrink(binaryen, bytes, features)));
}
