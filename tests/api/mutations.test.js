// Damages the specimens at random, from a fixed seed. Whatever comes out must end in a result or a ViewerError, never a panic.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { openDocument, ViewerError } from '../../pkg/index.js';
import { root } from '../support/site.js';
import { specimens } from '../support/specimens.js';

const ROUNDS = Number(process.env.MUTATIONS ?? 3000);
const WORDS = ['0', '-1', '99999999999', '1e38', '<<', '>>', '[', '(', ' 1 0 R ', '/', 'null', 'stream\n', 'endobj'];

function randomBelow(seed) {
  let state = seed;
  return (limit) => Math.floor(((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * limit);
}

function mutate(original, below) {
  let bytes = Buffer.from(original);
  const splice = (at, dropped, added) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + dropped)]);
  for (let edits = 1 + below(6); edits > 0; edits--) {
    // Most bytes are compressed data. Half of the edits go to the next name instead, where the structure is.
    const anywhere = below(bytes.length);
    const at = below(2) ? anywhere : Math.max(0, bytes.indexOf(' /', anywhere)) + below(16);
    const changes = [
      () => splice(at, 1, [below(256)]),
      () => splice(at, 1, String(below(10))),
      () => splice(at, below(4), WORDS[below(WORDS.length)]),
      () => splice(at, below(200), []),
      () => splice(at, 0, bytes.subarray(below(bytes.length)).subarray(0, below(200))),
      () => (below(8) ? splice(at, 1, [bytes[at] ^ (1 << below(8))]) : bytes.subarray(0, at)),
    ];
    bytes = changes[below(changes.length)]();
  }
  return bytes;
}

async function exercise(bytes, round) {
  const doc = await openDocument(bytes);
  try {
    await doc.renderTile(1, { scale: 0.1, x: 0, y: 0, width: 64, height: 64 });
    await [() => doc.text(1), doc.invoice, doc.outline, doc.attachments][round % 4]();
  } finally {
    await doc.close();
  }
}

/** Leaves the file for xtask-render, which prints where the panic is. */
function keep(mutant, name) {
  const path = join(root, 'test-output/mutants', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, mutant);
  return path;
}

test(`${ROUNDS} mutations: no panic, no hang, and no failure without a ViewerError`, async (t) => {
  const originals = specimens();
  const below = randomBelow(20261221);
  const panics = [];
  const outcomes = { shown: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const { file, bytes } = originals[round % originals.length];
    const mutant = mutate(bytes, below);
    const error = await exercise(mutant, below(4)).catch((thrown) => thrown);
    assert.ok(
      !error || (error instanceof ViewerError && error.code !== 'timeout'),
      `round ${round}, ${file}: ${error}`,
    );
    if (/engine stopped/.test(error?.message)) panics.push(keep(mutant, `${round}-${file}`));
    const outcome = error?.code ?? 'shown';
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }
  t.diagnostic(JSON.stringify(outcomes));
  assert.deepEqual(panics, []);
  assert.ok(outcomes.shown > ROUNDS / 2, 'too few mutants got as far as painting');
});
