// Builds a crate for wasm with the compiler of rust-toolchain.toml. The standard library is built too, since the prebuilt
// one uses reference types, which old web views lack.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { filesIn, inCheckout, root } from './files.js';
import { output, run, which } from './system.js';

const TARGET = 'wasm32-unknown-unknown';
const COMPONENTS = ['rust-src', 'clippy', 'rustfmt'];

/** Installs what is missing of the pinned toolchain, and refuses any other. */
export function installRust() {
  const [, version] = /^channel = "(.+)"/m.exec(readFileSync(join(root, 'rust-toolchain.toml'), 'utf8'));
  if (!which('rustup', 'rustup.exe')) throw new Error(`This needs Rust ${version}. Install rustup: https://rustup.rs`);
  const listComponents = () => output('rustup', ['component', 'list', '--installed', '--toolchain', version]);
  if (!listComponents()) run('rustup', ['toolchain', 'install', version, '--profile', 'minimal']);
  const installed = listComponents();
  const missing = COMPONENTS.filter((name) => !installed.includes(name));
  if (missing.length > 0) run('rustup', ['component', 'add', '--toolchain', version, ...missing]);
  const found = output('rustc', ['--version']);
  if (!found?.startsWith(`rustc ${version} `))
    throw new Error(
      `This needs Rust ${version}, but rustc is "${found}". Put rustup first on PATH, and unset RUSTUP_TOOLCHAIN.`,
    );
}

/**
 * Cargo compares modification times, so it takes a `target/` that was copied or restored for newer than any source.
 * This compares contents instead, and cleans the crates whose files differ from those last built in that folder.
 * @param {string} targetDir @param {string} profile @param {{ target?: string, workspace?: string }} [options]
 */
export function forgetChangedCrates(targetDir, profile, { target, workspace = root } = {}) {
  const cargo = ['--manifest-path', join(workspace, 'Cargo.toml'), '--quiet'];
  const { packages } = JSON.parse(output('cargo', ['metadata', '--no-deps', '--format-version=1', ...cargo]));
  const hashOf = (folder) =>
    filesIn(folder)
      .filter((file) => !/\/(tests|examples)\//.test(file.slice(inCheckout(folder).length)))
      .reduce((sum, file) => sum.update(readFileSync(join(root, file))), createHash('sha256'))
      .digest('hex');
  const hashes = Object.fromEntries(packages.map(({ name, manifest_path }) => [name, hashOf(dirname(manifest_path))]));
  const record = resolve(root, targetDir, `crates-${profile}.json`);
  const built = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : {};
  const changed = Object.keys(hashes).filter((name) => hashes[name] !== built[name]);
  const place = ['--target-dir', targetDir, '--profile', profile, ...(target ? ['--target', target] : [])];
  if (changed.length > 0 && existsSync(dirname(record)))
    run('cargo', ['clean', ...cargo, ...place, ...changed.flatMap((name) => ['-p', name])]);
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, JSON.stringify(hashes));
}

/**
 * Builds a crate for the first version of WebAssembly plus `features`.
 * @param {{ crate: string, folder: string, profile: string, features: string[], linkArgs?: string[] }} build
 *   `folder` keeps builds with different flags from overwriting each other.
 * @returns {string} the linked module
 */
export function buildWasm({ crate, folder, profile, features, linkArgs = [] }) {
  installRust();
  const targetDir = join(root, 'target', folder);
  // A quick build is never stamped as fresh, and cleaning would lose its incremental state.
  if (profile !== 'quick') forgetChangedCrates(targetDir, profile, { target: TARGET });
  const flags = [
    '-Ctarget-cpu=mvp',
    `-Ctarget-feature=${features.map((feature) => `+${feature}`).join(',')}`,
    '-Csymbol-mangling-version=v0',
    // A panic is a bare trap, with no message to format: the page replaces the worker.
    '-Zunstable-options',
    '-Cpanic=immediate-abort',
    '-Zlocation-detail=none',
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), '.cargo')}=cargo`,
  ];
  const args = [
    'rustc',
    '--quiet',
    '-p',
    crate,
    '--lib',
    '--crate-type=cdylib',
    '--profile',
    profile,
    '--target',
    TARGET,
  ];
  const std = ['-Zbuild-std=std,panic_abort', '-Zbuild-std-features='];
  run('cargo', [...args, '--target-dir', targetDir, ...std, '--', ...linkArgs.map((arg) => `-Clink-arg=${arg}`)], {
    env: { RUSTC_BOOTSTRAP: '1', CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') },
  });
  return join(targetDir, TARGET, profile, `${crate.replaceAll('-', '_')}.wasm`);
}
