// Rebuilds what is stale in pkg/, then runs the Rust tests and the tests of the built package.
//   npm test -- FILE...   runs only these test files, on pkg/ as it is
import { availableParallelism } from 'node:os';
import { filesIn } from './lib/files.js';
import { buildDemo, buildPackage } from './lib/steps.js';
import { canUseApt, findChromium, installNodeModules, installPackages, run } from './lib/system.js';
import { installRust } from './lib/toolchain.js';

const chosen = process.argv.slice(2);

installNodeModules();
findChromium();
// The browser's own text: the toolbar, the selection layer, and the invoices that Chromium prints.
if (canUseApt()) installPackages(['fonts-noto-cjk', 'fonts-liberation2']);
// An independent check of the PDFs that we write.
if (canUseApt()) installPackages(['qpdf']);
if (chosen.length === 0) {
  await buildPackage();
  installRust();
  run('cargo', ['test', '--workspace', '--locked', '--quiet']);
} else await buildDemo();
const files = chosen.length > 0 ? chosen : filesIn('tests').filter((file) => file.endsWith('.test.js'));
// Each file drives a browser, which uses more than one core.
const concurrency = Math.max(1, Math.floor(availableParallelism() / 2));
run(process.execPath, ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`, ...files]);
