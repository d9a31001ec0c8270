// Holds the READMEs and docs/ to the packed package: code is type-checked, markup is compared with the manifest,
// commands are run, and links are followed.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { transform } from 'lightningcss';
import { filesIn, root } from '../../scripts/lib/files.js';
import { formOf, sealPng } from '../save/forms.js';
import { specimenBytes } from '../support/specimens.js';
import { emptyFolder, exec, installExamples } from './support/install.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const PAGES = [...readdirSync(root).filter((name) => name.startsWith('README')), ...filesIn('docs')].filter((file) =>
  file.endsWith('.md'),
);
const ELEMENTS = JSON.parse(read('pkg/custom-elements.json')).modules.flatMap(({ declarations }) => declarations);
const namesOf = (list) => list.map(({ name }) => name);

const CODE = ['js', 'jsx', 'ts', 'tsx', 'vue'];
/** Diagrams, output and settings of other programs. */
const PROSE = ['', 'text', 'http', 'nginx', 'java'];
/** The names that a snippet may use without declaring them. */
const GIVEN = `declare const viewer: import('fapiao-viewer').PdfViewerElement;
declare const doc: import('fapiao-viewer').Doc;
declare const axios: { get(url: string, config?: object): Promise<{ data: Blob }> };
declare const url: string, token: string, file: File, bytes: Uint8Array;
interface Window { appBridge?: any }`;
const OPTIONS = {
  strict: true,
  noImplicitAny: false,
  strictNullChecks: false,
  checkJs: true,
  noEmit: true,
  jsx: 'react-jsx',
  target: 'es2022',
  module: 'preserve',
  moduleDetection: 'force',
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

const snippets = PAGES.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```/gm)].map(({ 2: language, 3: code, index }) => ({
    language,
    code,
    name: `${page.replaceAll('/', '-')}-${text.slice(0, index).split('\n').length}`,
  }));
});
const inLanguage = (...languages) => snippets.filter(({ language }) => languages.includes(language));

const project = join(await installExamples(), 'snippets');
rmSync(project, { recursive: true, force: true });
addInvoices(project);
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');

function addInvoices(place) {
  mkdirSync(join(place, 'invoices'), { recursive: true });
  for (const folder of ['.', 'invoices']) {
    // Really signed, since `verify` does not exit 0 for a placeholder.
    writeFileSync(join(place, folder, 'invoice.pdf'), specimenBytes('signed/cms-sha256.pdf'));
    writeFileSync(join(place, folder, 'invoice.ofd'), specimenBytes('ofd-vat.ofd'));
  }
}

test('every snippet is of a kind that is checked here', () => {
  const known = [...CODE, ...PROSE, 'html', 'css', 'json', 'sh'];
  assert.deepEqual(namesOf(snippets.filter(({ language }) => !known.includes(language))), []);
});

test('code type-checks, and mistakes in it do not', async () => {
  const inMarkup = inLanguage('html').flatMap(({ name, code }) =>
    [...code.matchAll(/<script type="module">([^]*?)<\/script>/g)].map(([, script], index) => ({
      name: `${name}-${index}`,
      language: 'js',
      code: script.replace(/'[^']*\/pkg\/index\.js'/g, "'fapiao-viewer'"),
    })),
  );
  const vue = (template) =>
    `<script setup lang="ts">import { PdfViewer } from 'fapiao-viewer/vue';</script><template>${template}</template>`;
  const react = (markup) => `import { PdfViewer } from 'fapiao-viewer/react'; <>${markup}</>;`;
  const mistakes = [
    ['js', 'doc.text("1");'],
    ['vue', vue('<PdfViewer scroll-mode="sideways" />')],
    ['vue', vue('<PdfViewer @pagechange="$event.detail.pgae" />')],
    ['vue', vue('<pdf-viewer theme="pink" />')],
    ['tsx', react('<PdfViewer onLoad={(event) => event.detail.pages} />')],
    ['tsx', react('<pdf-viewer scroll-mode="sideways" />')],
  ].map(([language, code], index) => ({ name: `mistake-${index}`, language, code }));

  for (const { name, language, code } of [...inLanguage(...CODE), ...inMarkup, ...mistakes])
    writeFileSync(join(project, `${name}.${language}`), code);
  writeFileSync(join(project, 'given.d.ts'), GIVEN);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: OPTIONS, include: ['*'] }));
  const report = await exec(project, '../node_modules/.bin/vue-tsc', []).catch((error) => error.message);
  const errors = report.split('\n').filter((line) => line.includes('error TS'));
  assert.deepEqual(
    errors.filter((line) => !line.startsWith('mistake-')),
    [],
  );
  assert.deepEqual([...new Set(errors.map((line) => line.split('.')[0]))].sort(), namesOf(mistakes), report);
});

test('code for Node runs', async () => {
  const programs = inLanguage('js').filter(({ code }) => code.includes("'node:fs") && code.includes("'fapiao-viewer'"));
  assert.ok(programs.length > 0);
  const lastPage = '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] >>';
  writeFileSync(join(project, 'contract.pdf'), formOf({ more: [lastPage], laterPages: [40] }));
  writeFileSync(join(project, 'seal.png'), sealPng());
  for (const { code } of programs) await exec(project, process.execPath, ['--input-type=module', '-e', code]);
});

test('markup and styles use only what the element and the package have', () => {
  const ofAll = (group) => ELEMENTS.flatMap((element) => namesOf(element[group]));
  for (const { name, code } of inLanguage('html', 'css')) {
    const assertKnown = (pattern, known, text = code) => {
      for (const [, found] of text.matchAll(pattern)) assert.ok(known.includes(found), `${name}: ${found}`);
    };
    for (const { tagName, attributes } of ELEMENTS) {
      for (const [, tag] of code.matchAll(new RegExp(`<${tagName}([^>]*)>`, 'g')))
        assertKnown(/\s([\w-]+)(?:="[^"]*")?/g, [...namesOf(attributes), 'id', 'class', 'style', 'hidden'], tag);
    }
    assertKnown(/\bslot="([^"]*)"/g, ofAll('slots'), code.replace(/"page-\d+"/g, '"page-1"'));
    assertKnown(/::part\(([^)]*)\)/g, ofAll('cssParts'));
    assertKnown(/(--pdf-viewer[\w-]*)/g, ofAll('cssProperties'));
    assertKnown(/\b(pkg\/[\w./-]+)/g, filesIn('pkg'));
  }
  for (const { name, code } of inLanguage('css')) transform({ filename: name, code: Buffer.from(code) });
  for (const { code } of inLanguage('json')) JSON.parse(code);
});

test("the package's commands run, and the checkout's exist", async () => {
  const { scripts } = JSON.parse(read('package.json'));
  const commands = new Set();
  for (const { name, code } of inLanguage('sh')) {
    for (const line of code.split('\n').map((text) => text.trim())) {
      const [, script] = /^npm run ([\w:-]+)/.exec(line) ?? [];
      const [, program] = /^node ([\w/.-]+\.js)/.exec(line) ?? [];
      if (script) assert.ok(scripts[script], `${name}: ${line}`);
      if (program) assert.ok(existsSync(join(root, program)), `${name}: ${line}`);
      // The commands for recognition need models from the network.
      if (line.startsWith('npx fapiao-viewer ') && !/fetch-models|--ocr/.test(line)) commands.add(line);
    }
  }
  // A command refuses to replace a file, so each has a folder of its own.
  for (const line of commands) {
    const folder = emptyFolder('command');
    addInvoices(folder);
    await exec(folder, 'sh', ['-c', line.replace('npx ', `'${project}'/../node_modules/.bin/`)]);
  }
});

test('links lead to files that exist', () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  assert.deepEqual(broken, []);
});

test('the API page names every export', async () => {
  const page = read('docs/api.md');
  // `_` is the chunk loader, which the batch's entry shares.
  const exported = Object.keys(await import('../../pkg/index.js')).filter((name) => name !== '_');
  assert.deepEqual(
    exported.filter((name) => !new RegExp(`(\`|## )${name}\\b`).test(page)),
    [],
  );
});
