// Runs test files side by side, each in a process of its own, and reports each file's time and every failure.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { root } from './files.js';

/** @typedef {{ file: string, passed: boolean, seconds: number, log: string }} Result */

/** These take minutes, so they start first and the short files fill the gaps. */
const SLOW = /^tests\/(package|browsers)\//;
/** A file that hangs must not keep the rest from being reported. */
const FILE_TIMEOUT_MS = 20 * 60_000;
const LOGS = 'test-output/logs';

/** @param {string} file @returns {Promise<Result>} */
async function runFile(file) {
  const started = Date.now();
  const options = { cwd: root, timeout: FILE_TIMEOUT_MS, env: { ...process.env, NODE_TEST_CONTEXT: undefined } };
  const child = spawn(process.execPath, ['--test-reporter=spec', file], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  // A program that it left running would hold the pipes open.
  child.on('exit', () =>
    setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), 2000).unref(),
  );
  const [status, signal] = await once(child, 'close');
  if (signal) log += `\nIt was ended by ${signal}.\n`;
  return { file, passed: status === 0, seconds: (Date.now() - started) / 1000, log };
}

/** @param {Result} result @returns {string} */
function lineFor({ file, passed, seconds, log }) {
  const count = (outcome) => Number(new RegExp(`^ℹ ${outcome} (\\d+)`, 'm').exec(log)?.[1] ?? 0);
  const counts = ['pass', 'fail', 'cancelled', 'skipped']
    .filter(count)
    .map((outcome) => `${count(outcome)} ${outcome}`);
  return `${passed ? '✔' : '✖'} ${seconds.toFixed(1).padStart(6)} s  ${file}  (${counts.join(', ')})`;
}

/** The reporter's own list of failures, or all that was printed if the file ended before it. @param {Result} result @returns {string} */
const failuresIn = ({ log }) => log.slice(Math.max(0, log.indexOf('✖ failing tests:')));

/**
 * @param {string[]} files
 * @param {{ jobs?: number, logs?: string, verbose?: boolean, print?: (text: string) => void }} [options] `verbose` prints passed tests too
 * @returns {Promise<Result[]>} those that failed
 */
export async function runTestFiles(
  files,
  { jobs = availableParallelism(), logs = LOGS, verbose = false, print = console.log } = {},
) {
  const weight = (file) => (SLOW.test(file) ? 1e9 : 0) + statSync(resolve(root, file)).size;
  const queue = [...files].sort((one, other) => weight(other) - weight(one));
  const failed = [];
  async function work() {
    for (let file; (file = queue.shift());) {
      const result = await runFile(file);
      const logFile = resolve(root, logs, `${basename(dirname(file))}-${basename(file)}.log`);
      mkdirSync(dirname(logFile), { recursive: true });
      writeFileSync(logFile, result.log);
      print(lineFor(result));
      if (verbose) print(result.log);
      else if (!result.passed) print(failuresIn(result));
      if (!result.passed) failed.push(result);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  return failed;
}

/** @param {Result} result @returns {string} the file, and the names of its failed tests */
export function summaryOf(result) {
  const names = failuresIn(result).match(/^✖ (?!failing tests:).*/gm) ?? [];
  return [result.file, ...new Set(names)].join('\n  ');
}
