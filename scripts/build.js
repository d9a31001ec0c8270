// Builds what is stale in pkg/.
//   --all             every step, stale or not
//   --check           builds nothing, and fails if anything is stale
//   STEP [--simd]     one of engine, download, ocr, js and types. --simd builds only that engine, with names and no wasm-opt
import { parseArgs } from 'node:util';
import { isFresh, STEPS } from './lib/freshness.js';
import { buildDemo, buildPackage, buildStep } from './lib/steps.js';
import { installNodeModules } from './lib/system.js';

const SWITCH = /** @type {const} */ ({ type: 'boolean' });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: SWITCH, check: SWITCH, simd: SWITCH },
});
const step = STEPS.find((known) => known === positionals[0]);
if (positionals.length > 0 && !step) throw new Error(`The steps are ${STEPS.join(', ')}.`);

if (values.check) {
  const stale = STEPS.filter((known) => !isFresh(known));
  if (stale.length > 0) throw new Error(`pkg/ is stale (${stale.join(', ')}). Run npm run compile, and commit it.`);
} else if (step) {
  installNodeModules();
  await buildStep(step, { quick: values.simd });
  // The scripts name the engine's folders, and hold the download module's bindings.
  if (['engine', 'download', 'ocr'].includes(step)) await buildStep('js');
  await buildDemo();
} else {
  installNodeModules();
  await buildPackage(values);
}
