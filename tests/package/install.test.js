import assert from 'node:assert/strict';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { filesIn } from '../../scripts/lib/files.js';
import { which } from '../../scripts/lib/system.js';
import { launchChromium } from '../support/browser.js';
import { Picture } from '../support/picture.js';
import { root } from '../support/site.js';
import { emptyFolder, exec, installExamples, installTools, QUIET_NPM, SPECIFIERS, tarball } from './support/install.js';
import { assertIsInvoice, assertShowsInvoice, INVOICE, newPage } from './support/invoice.js';
import { serveFolder } from './support/servers.js';

const PAGE = `<!doctype html><link rel="icon" href="data:,"><pdf-viewer src="invoice.pdf"></pdf-viewer>
<script type="module" src="node_modules/fapiao-viewer/pkg/index.js"></script>`;

const packed = await tarball();
const browser = await launchChromium();
after(() => browser.close());

/** Installs the package in a new project, with only what npm and git need on PATH, and uses it in a browser and in a shell. */
async function assertWorksFrom(t, source) {
  const project = emptyFolder('project');
  t.after(() => rmSync(project, { recursive: true }));
  const env = { PATH: join(project, 'programs') };
  mkdirSync(env.PATH);
  for (const name of ['node', 'npm', 'npx', 'git', 'sh', 'sed', 'grep', 'basename', 'dirname', 'uname'])
    symlinkSync(which(name), join(env.PATH, name));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  writeFileSync(join(project, 'invoice.pdf'), INVOICE.bytes);
  writeFileSync(join(project, 'index.html'), PAGE);
  await exec(project, 'npm', ['install', source, ...QUIET_NPM], env);
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.'),
    ['fapiao-viewer'],
  );

  await exec(
    project,
    'npx',
    ['--no', 'fapiao-viewer', 'render', 'invoice.pdf', '--width', '1200', '-o', 'page.png'],
    env,
  );
  assertIsInvoice(new Picture(readFileSync(join(project, 'page.png')), 1200 / INVOICE.page_sizes[0][0]));

  const site = await serveFolder(project);
  t.after(site.close);
  const { page, problems } = await newPage(t, browser);
  await page.goto(site.url);
  await assertShowsInvoice(page);
  assert.deepEqual(problems, []);
}

test('works from the tarball', (t) => assertWorksFrom(t, packed));

test('works from a git URL', async (t) => {
  // A commit of the working tree, which may be ahead of the checkout's own.
  const repository = emptyFolder('repository.git');
  t.after(() => rmSync(repository, { recursive: true }));
  const settings = [
    'user.name=test',
    'user.email=test@example.com',
    'core.compression=0',
    'gc.auto=0',
    'commit.gpgSign=false',
  ];
  const git = (...args) =>
    exec(root, 'git', [...settings.flatMap((setting) => ['-c', setting]), `--git-dir=${repository}`, ...args]);
  await git('init', '--quiet', '--bare');
  await git('--work-tree=.', 'add', '--all');
  await git('--work-tree=.', 'commit', '--quiet', '--no-verify', '--message=The working tree');
  await assertWorksFrom(t, `git+file://${repository}`);
});

test('the tarball is under 30 MB, and holds the licences and no .mjs', async () => {
  assert.ok(statSync(packed).size < 30e6, `${statSync(packed).size} bytes`);
  const files = (await exec(root, 'tar', ['tzf', packed])).trim().split('\n');
  assert.deepEqual(
    files.filter((file) => /\.(mjs|rs)$/.test(file)),
    [],
  );
  for (const licence of ['LICENSE-MIT', 'LICENSE-APACHE', 'fonts/README.md', 'cmaps/LICENSE.txt']) {
    assert.ok(files.includes(`package/${licence}`), licence);
  }
});

test('publint and are-the-types-wrong pass', async () => {
  const tools = await installTools();
  await exec(tools, 'node_modules/.bin/publint', ['run', packed, '--strict']);
  await exec(tools, 'node_modules/.bin/attw', [packed, '--no-definitely-typed', '--entrypoints', ...SPECIFIERS]);
});

test('every entry loads on a server, by import and by require', async () => {
  const examples = await installExamples();
  const program = (load) => `for (const name of ${JSON.stringify(SPECIFIERS)}) {
    const { openDocument, readInvoices, download, PdfViewer, InvoiceList } = ${load}(name);
    if (openDocument ?? readInvoices ?? download ?? PdfViewer ?? InvoiceList) console.log(name);
  }`;
  const run = (type, load) =>
    exec(examples, process.execPath, ['--no-warnings', `--input-type=${type}`, '-e', program(load)]);
  const all = `${SPECIFIERS.join('\n')}\n`;
  assert.equal(await run('module', 'await import'), all);
  if (process.features.require_module) assert.equal(await run('commonjs', 'require'), all);
});

test('pkg/ holds at most 200 files beside the engine', (t) => {
  const { length } = filesIn('pkg').filter((file) => !file.startsWith('pkg/engine/'));
  t.diagnostic(`${length} files`);
  assert.ok(length <= 200);
});

test('copy-assets copies every file that a bundler would emit', async () => {
  const copy = emptyFolder('copy');
  await exec(root, process.execPath, ['pkg/cli.js', 'copy-assets', copy]);
  const { default: table } = await import('../../pkg/bundler/files/index.js');
  const fetched = Object.keys(table()).filter((path) => !path.includes('/licences-'));
  assert.ok(fetched.includes('pkg/worker.js'));
  assert.deepEqual(
    fetched.filter((path) => !existsSync(join(copy, path))),
    [],
  );
});

test('the manifest describes each element as it runs', async (t) => {
  const { customElements } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  assert.ok(existsSync(join(root, customElements)));
  const { modules } = JSON.parse(readFileSync(join(root, customElements), 'utf8'));
  const elements = modules.flatMap(({ path, declarations }) => declarations.map((element) => ({ path, element })));
  assert.deepEqual(
    elements.map(({ element }) => element.tagName),
    ['pdf-viewer', 'pdf-thumbnail', 'invoice-list'],
  );
  const site = await serveFolder(root);
  t.after(site.close);
  const { page } = await newPage(t, browser);
  await page.goto(`${site.url}/package.json`);
  const namesOf = (list) => list.map(({ name }) => name).sort();
  for (const { path, element } of elements) {
    const actual = await page.evaluate(
      async ([path, tag]) => {
        await import(`/${path}`);
        const { observedAttributes, prototype } = window.customElements.get(tag);
        const isOfAnyElement = (name) => /^(constructor|focus|tabIndex)$|Callback$/.test(name);
        const members = Object.getOwnPropertyNames(prototype).filter((name) => !isOfAnyElement(name));
        return { attributes: [...observedAttributes].sort(), members: members.sort() };
      },
      [path, element.tagName],
    );
    assert.deepEqual({ attributes: namesOf(element.attributes), members: namesOf(element.members) }, actual);
    assert.deepEqual(
      [...element.members, ...element.events].filter(({ description }) => !description),
      [],
    );
  }
});
