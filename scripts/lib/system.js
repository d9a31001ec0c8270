// Running programs, and installing the ones that are missing where we may.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from './files.js';

/**
 * Runs a program in the checkout, and throws if it fails.
 * @param {string} program @param {string[]} args @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options, env });
  if (status !== 0) throw new Error(`Failed: ${program} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
}

/** @param {string} program @param {string[]} args @returns {string | undefined} what it printed, if it succeeded */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** @param {...string} names @returns {string | undefined} the first of these programs on PATH */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @returns {boolean} */
export const canUseApt = () => process.getuid?.() === 0 && Boolean(which('apt-get'));

/** Installs the Debian packages that are missing, or says how. @param {string[]} packages */
export function installPackages(packages) {
  const missing = packages.filter((name) => output('dpkg-query', ['-Wf', '${db:Status-Status}', name]) !== 'installed');
  if (missing.length === 0) return;
  if (!canUseApt()) throw new Error(`Run this, or your system's equivalent: sudo apt-get install ${missing.join(' ')}`);
  // Test files run side by side, and apt fails where it should wait.
  const apt = (...args) =>
    run('flock', [join(tmpdir(), 'fapiao-viewer-apt.lock'), 'apt-get', ...args], {
      env: { DEBIAN_FRONTEND: 'noninteractive' },
    });
  apt('update', '-qq');
  apt('install', '-qqy', '--no-install-recommends', ...missing);
}

/** @returns {string} the program named by CHROMIUM, or one on PATH, installed if need be */
export function findChromium() {
  const found = process.env.CHROMIUM ?? which('chromium', 'chromium-browser', 'google-chrome');
  if (found) return found;
  installPackages(['chromium']);
  return which('chromium');
}

/** Runs `npm ci` unless the checkout's tools are installed, in the versions of the lock file. */
export function installNodeModules() {
  const read = (file) => (existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')) : {});
  const { packages } = read('package-lock.json');
  const isInstalled = (folder) => read(`${folder}/package.json`).version === packages[folder].version;
  if (!Object.keys(packages[''].devDependencies).every((name) => isInstalled(`node_modules/${name}`)))
    run('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline']);
}
