// Installs projects outside the checkout, where nothing resolves to its sources. Each lock file is installed once on a
// machine, and every checkout gets hard links to those files.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { promisify } from 'node:util';
import { filesIn, root } from '../../../scripts/lib/files.js';

const digest = (parts) => parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');
const SCRATCH = join(tmpdir(), `fapiao-viewer-tests-${digest([root]).slice(0, 8)}`);
const OWN = join(SCRATCH, `process-${process.pid}`);
const INSTALLS = join(tmpdir(), 'fapiao-viewer-installs');
const COMMAND_TIMEOUT_MS = 15 * 60_000;

const COMPONENTS = ['react', 'vue', 'vue2'].flatMap((name) => [`/${name}`, `/batch/${name}`]);
/** Everything that a program may import. */
export const SPECIFIERS = [
  'fapiao-viewer/download',
  ...['', '/slim'].flatMap((edition) => ['', '/batch', ...COMPONENTS].map((path) => `fapiao-viewer${edition}${path}`)),
];

export const QUIET_NPM = ['--no-audit', '--no-fund', '--prefer-offline'];
export const ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', NODE_TEST_CONTEXT: undefined };

/** Runs a program and gives all that it printed. A failure throws with that text. */
export async function exec(cwd, program, args, env = {}) {
  const options = { cwd, env: { ...ENV, ...env }, maxBuffer: 2 ** 26, timeout: COMMAND_TIMEOUT_MS };
  const { stdout, stderr } = await promisify(execFile)(program, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout.slice(-6000)}`);
  });
  return stdout + stderr;
}

/** An empty folder outside the checkout, which no other test file uses. */
export const emptyFolder = (name) => emptied(join(OWN, name));
process.once('exit', () => rmSync(OWN, { recursive: true, force: true, maxRetries: 5 }));

function emptied(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Test files may run side by side, so one at a time gets past here. */
async function lock(file) {
  for (;;) {
    try {
      return writeFileSync(file, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    await wait(200);
    const owner = existsSync(file) && Number(readFileSync(file, 'utf8'));
    if (owner && !isRunning(owner)) rmSync(file, { force: true });
  }
}

/** Runs `make` unless its last complete run was for the same `version`. */
async function once(name, version, make, folder = SCRATCH) {
  const stamp = join(folder, `${name}.stamp`);
  mkdirSync(dirname(stamp), { recursive: true });
  await lock(`${stamp}.lock`);
  try {
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return;
    rmSync(stamp, { force: true });
    await make();
    writeFileSync(stamp, version);
  } finally {
    rmSync(`${stamp}.lock`);
  }
}

const packageVersion = () =>
  digest(
    ['package.json', ...['pkg', 'fonts', 'cmaps'].flatMap(filesIn)].flatMap((file) => [
      file,
      readFileSync(join(root, file)),
    ]),
  );

/** The path of what `npm pack` makes. */
export async function tarball() {
  await once('packed', packageVersion(), () =>
    exec(root, 'npm', ['pack', '--silent', '--pack-destination', emptied(join(SCRATCH, 'packed'))]),
  );
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return join(SCRATCH, 'packed', `${name}-${version}.tgz`);
}

/** As `npm install` would, without its slow review of every other package. */
async function unpack(project) {
  const target = join(project, 'node_modules/fapiao-viewer');
  const command = join(project, 'node_modules/.bin/fapiao-viewer');
  for (const path of [target, command]) rmSync(path, { recursive: true, force: true });
  mkdirSync(target);
  await exec(target, 'tar', ['xzf', await tarball(), '--strip-components=1']);
  symlinkSync(join(target, 'pkg/cli.js'), command);
}

function copySources(source, project) {
  const filter = (path) => !/^(node_modules|dist|\.next|\.nuxt|\.output|\.umi(-\w+)?)$/.test(basename(path));
  cpSync(join(root, source), project, { recursive: true, filter });
}

function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => join(folder, entry.name));
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (source.includes('node_modules')) linkSync(source, target);
  }
}

const lockDigest = (source) => digest([readFileSync(join(root, source, 'package-lock.json'))]).slice(0, 12);

/** The machine's install of a folder's lock file. Nothing may write to it. */
export async function dependenciesOf(source, flags = []) {
  const name = `${basename(source)}-${lockDigest(source)}`;
  const folder = join(INSTALLS, name);
  const install = () => {
    rmSync(folder, { recursive: true, force: true });
    copySources(source, folder);
    return exec(folder, 'npm', ['ci', '--ignore-scripts', ...QUIET_NPM, ...flags]);
  };
  await once(name, 'installed', install, INSTALLS);
  return folder;
}

/** A copy of a folder of the checkout, with its locked dependencies and the packed package. */
export async function installed(source, flags = []) {
  const [name, locked] = [basename(source), lockDigest(source)];
  const project = join(SCRATCH, name);
  await once(name, locked, async () => {
    for (const part of ['package', 'sources']) rmSync(join(SCRATCH, `${name}-${part}.stamp`), { force: true });
    linkTree(await dependenciesOf(source, flags), emptied(project));
  });
  await once(`${name}-package`, packageVersion(), () => unpack(project));
  await once(`${name}-sources`, String(process.ppid), () => copySources(source, project));
  return project;
}

/** examples/, with React 19, Vue, Vite 8, both webpacks and Next.js. */
export const installExamples = () => installed('examples');

/** The checkers, the old Chromiums (whose packages ask for drivers that we do not use), React 17 and 18, Vue 2.6, and Vite 4 and 5. */
export const installTools = () => installed('tests/package/tools', ['--legacy-peer-deps']);

/** The same, for tests that need no packed package. Nothing may write to it. */
export const toolsWithoutPackage = () => dependenciesOf('tests/package/tools', ['--legacy-peer-deps']);

/** The UI kits, micro-frontends and page scripts that tests/hosts puts the viewer in. They need no packed package. */
export const installHostLibraries = () => dependenciesOf('tests/hosts/libraries', ['--legacy-peer-deps']);
