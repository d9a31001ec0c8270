// Runs every formatter's check, every linter and the type checker.
import { installNodeModules, run } from './lib/system.js';
import { installRust } from './lib/toolchain.js';

installNodeModules();
installRust();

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
