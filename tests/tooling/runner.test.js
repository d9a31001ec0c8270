import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { runTestFiles, summaryOf } from '../../scripts/lib/test-runner.js';

test('the runner goes on after a failure, and lists failed tests and files that crash', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'runner-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const sources = {
    'fails.cjs': "const { test } = require('node:test'); test('sound', () => {}); test('broken', () => { throw 1; });",
    'crashes.cjs': "throw new Error('before any test, but after a failure');",
    'passes.cjs': "require('node:test')('sound', () => {});",
  };
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, name), source);
  const printed = [];
  const files = Object.keys(sources).map((name) => join(folder, name));
  const failed = await runTestFiles(files, { jobs: 1, logs: folder, print: (text) => printed.push(text) });
  assert.deepEqual(
    failed.map(({ file }) => basename(file)),
    ['fails.cjs', 'crashes.cjs'],
  );
  assert.match(summaryOf(failed[0]), /fails\.cjs\n {2}✖ broken [^\n]*$/);
  assert.match(printed.join('\n'), /before any test[^]*✔ +[\d.]+ s .*passes\.cjs {2}\(1 pass\)/);
});
