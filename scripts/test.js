// Rebuilds what is stale in pkg/, then runs the Rust tests and the tests of the built package. It runs them all even
// after a failure, and lists the failures at the end.
//   --quick     only the core tests, in Node and Chromium, with a quick engine if the Rust has changed
//   --jobs N    how many test files run at once; by default, one for each core
//   --retry     runs each file that failed once more, by itself. One that then passes is only listed as unsteady
//   FILE...     only these test files, on pkg/ as it is
import { parseArgs } from 'node:util';
import { filesIn } from './lib/files.js';
import { buildDemo, buildPackage } from './lib/steps.js';
import { canUseApt, findChromium, installNodeModules, installPackages, run } from './lib/system.js';
import { runTestFiles, summaryOf } from './lib/test-runner.js';
import { installRust } from './lib/toolchain.js';

/** The readers, the painter, the API and the element's main paths. None installs a package or needs the release engine. */
const QUICK = [
  /^tests\/(facts|ofd|pdf|signatures)\//,
  /^tests\/api\/(as-delivered|document|protocol|sources|specimens)\./,
  /^tests\/batch\/(ledger|reading)\./,
  /^tests\/viewer\/(moving|reading|states|store)\./,
  /^tests\/write\/(convert|merge)\./,
];

const { values, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, jobs: { type: 'string' }, retry: { type: 'boolean' } },
});
const jobs = values.jobs === undefined ? undefined : Number(values.jobs);
if (jobs !== undefined && !(jobs >= 1)) throw new Error('--jobs takes a number from 1 on.');
const failures = [];

/** @param {string} name @param {() => unknown} work */
async function timed(name, work) {
  const started = Date.now();
  await work();
  console.log(`${name} took ${Math.round((Date.now() - started) / 1000)} s`);
}

function testRust() {
  installRust();
  try {
    run('cargo', ['test', '--workspace', '--locked', '--quiet', '--no-fail-fast']);
  } catch (error) {
    failures.push(error.message);
  }
}

async function testPackage() {
  const all = filesIn('tests').filter((file) => file.endsWith('.test.js'));
  const wanted = values.quick ? all.filter((file) => QUICK.some((pattern) => pattern.test(file))) : all;
  const first = await runTestFiles(chosen.length > 0 ? chosen : wanted, { jobs, verbose: chosen.length === 1 });
  const files = first.map(({ file }) => file);
  const failed = values.retry ? await runTestFiles(files, { jobs: 1, logs: 'test-output/logs/retried' }) : first;
  const unsteady = first.filter(({ file }) => !failed.some((again) => again.file === file));
  if (unsteady.length > 0) console.log(`\nUnsteady, and to be mended:\n${unsteady.map(summaryOf).join('\n')}`);
  failures.push(...failed.map(summaryOf));
}

installNodeModules();
findChromium();
// The fonts are for the browser's own text: the toolbar, the selection layer, and the invoices that Chromium prints.
// qpdf is an independent check of the PDFs that we write.
if (canUseApt()) installPackages(['fonts-noto-cjk', 'fonts-liberation2', 'qpdf']);
if (chosen.length > 0) await buildDemo();
else {
  await timed('The build', () => buildPackage({ quick: values.quick }));
  await timed('The Rust tests', testRust);
}
await timed('The test files', testPackage);

console.log(failures.length > 0 ? `\nFailed:\n${failures.join('\n')}` : '\nAll passed.');
process.exitCode = failures.length > 0 ? 1 : 0;
