import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/lib/files.js';

async function faultsOf(filePath, text) {
  const [{ messages }] = await new ESLint({ cwd: root }).lintText(text, { filePath });
  return messages.map(({ ruleId }) => ruleId).filter((rule) => rule.startsWith('imports/'));
}

test('an import may point down, but not up or out of the layers', async () => {
  assert.deepEqual(await faultsOf('www/element/new.ts', "import '../api/errors.js';"), []);
  assert.deepEqual(await faultsOf('www/engine/new.ts', "void import('../document/open.js');"), ['imports/downward']);
  assert.deepEqual(await faultsOf('www/loose.ts', "import './api/errors.js';"), ['imports/downward']);
});

test('a circle is refused, even one of types', async () => {
  const text = "export type { Handle } from './handle.js';";
  assert.deepEqual(await faultsOf('www/engine/protocol.ts', text), ['imports/no-circle']);
});
