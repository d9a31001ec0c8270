// Runs every formatter's check, every linter and the type checker.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/files.js';
import { installNodeModules, output, run } from './lib/system.js';
import { buildDownload } from './lib/wasm.js';

installNodeModules();
for (const [command, component] of Object.entries({ fmt: 'rustfmt', clippy: 'clippy' })) {
  if (!output('cargo', [command, '--version'])) run('rustup', ['component', 'add', component]);
}
// The download module's bindings are among the types to check.
if (!existsSync(join(root, 'www/download/generated'))) await buildDownload();

for (const manifest of ['Cargo.toml', 'fuzz/Cargo.toml']) {
  run('cargo', ['fmt', '--all', '--check', '--manifest-path', manifest]);
  run('cargo', [
    'clippy',
    '--quiet',
    '--workspace',
    '--all-targets',
    '--manifest-path',
    manifest,
    '--target-dir',
    'target',
    '--',
    '-D',
    'warnings',
  ]);
}
run('npx', ['prettier', '--check', '--log-level=warn', '**/*.{ts,tsx,js,jsx,css}']);
run('npx', ['eslint', '--max-warnings=0', '.']);
run('npx', ['tsc']);
