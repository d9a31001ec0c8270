import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { filesIn } from '../../scripts/lib/files.js';
import { sourcesOf, STEPS } from '../../scripts/lib/freshness.js';
import { output } from '../../scripts/lib/system.js';
import { forgetChangedCrates } from '../../scripts/lib/toolchain.js';

const stepsReading = (file) => STEPS.filter((step) => sourcesOf(step).includes(file));

test('each kind of source rebuilds only its own output', () => {
  const sheet = filesIn('www/element').find((file) => file.endsWith('.css'));
  assert.deepEqual(stepsReading(sheet), ['js']);
  assert.deepEqual(stepsReading('www/index.ts'), ['js', 'types']);
  assert.deepEqual(stepsReading('src/paint/src/lib.rs'), ['engine']);
  assert.deepEqual(stepsReading('src/download/src/lib.rs'), ['download']);
  assert.deepEqual(stepsReading('src/sniff/src/lib.rs'), ['engine', 'download']);
  assert.deepEqual(stepsReading('src/file-name/src/lib.rs'), ['engine', 'download']);
  assert.deepEqual(stepsReading('src/engine/tests/reader.rs'), []);
  assert.deepEqual(stepsReading('www/demo/main.ts'), []);
});

test('a target/ that is newer than a changed source is not taken for fresh', (t) => {
  const workspace = mkdtempSync(join(tmpdir(), 'stale-target-'));
  t.after(() => rmSync(workspace, { recursive: true }));
  const [source, target] = [join(workspace, 'crate/main.rs'), join(workspace, 'target')];
  mkdirSync(dirname(source));
  writeFileSync(join(workspace, 'Cargo.toml'), '[workspace]\nresolver = "3"\nmembers = ["crate"]');
  const manifest = '[package]\nname = "tiny"\nedition = "2024"\n[[bin]]\nname = "tiny"\npath = "main.rs"';
  writeFileSync(join(workspace, 'crate/Cargo.toml'), manifest);
  const write = (word) => {
    writeFileSync(source, `fn main() { print!("${word}") }`);
    utimesSync(source, 1e9, 1e9);
  };
  const run = () =>
    output('cargo', ['run', '-q', '--manifest-path', join(workspace, 'Cargo.toml'), '--target-dir', target]);

  write('old');
  forgetChangedCrates(target, 'dev', { workspace });
  assert.equal(run(), 'old');
  write('new');
  assert.equal(run(), 'old', 'cargo alone is fooled');
  forgetChangedCrates(target, 'dev', { workspace });
  assert.equal(run(), 'new');
});
