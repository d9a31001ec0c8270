import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesIn } from '../../scripts/lib/files.js';
import { sourcesOf, STEPS } from '../../scripts/lib/freshness.js';

const stepsReading = (file) => STEPS.filter((step) => sourcesOf(step).includes(file));

test('each kind of source rebuilds only its own output', () => {
  const sheet = filesIn('www/element').find((file) => file.endsWith('.css'));
  assert.deepEqual(stepsReading(sheet), ['js']);
  assert.deepEqual(stepsReading('www/index.ts'), ['js', 'types']);
  assert.deepEqual(stepsReading('src/paint/src/lib.rs'), ['engine']);
  assert.deepEqual(stepsReading('src/download/src/lib.rs'), ['download']);
  assert.deepEqual(stepsReading('src/sniff/src/lib.rs'), ['engine', 'download']);
  assert.deepEqual(stepsReading('src/engine/tests/reader.rs'), []);
  assert.deepEqual(stepsReading('www/demo/main.ts'), []);
});
