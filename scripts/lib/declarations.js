// What editors read: the type declarations in pkg/types/, and the custom-elements manifest.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ENTRIES as PACKAGE_ENTRIES } from './entries.js';
import { filesIn, root } from './files.js';
import { manifestOf } from './manifest.js';

const ENTRIES = PACKAGE_ENTRIES.map(({ source }) => source);

/** @returns {ts.Program} */
function loadProgram() {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const ambient = filesIn('www').filter((file) => file.endsWith('.d.ts') && !file.includes('generated'));
  const files = [...ENTRIES.map((entry) => `www/${entry}.ts`), ...ambient].map((file) => join(root, file));
  return ts.createProgram(files, { ...options, noEmit: false, declaration: true, emitDeclarationOnly: true });
}

/** Writes the declarations of a module of www/, and of those that they import. */
function declare(program, module, written) {
  if (written.has(module)) return;
  written.add(module);
  let text;
  const { diagnostics } = program.emit(
    program.getSourceFile(join(root, `www/${module}.ts`)),
    (_, emitted) => (text = emitted),
  );
  if (!text) throw new Error(`www/${module}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0]?.messageText, '\n')}`);
  const file = join(root, `pkg/types/${module}.d.ts`);
  mkdirSync(dirname(file), { recursive: true });
  // A project for Node alone has not asked for the DOM's types.
  writeFileSync(file, ENTRIES.includes(module) ? `/// <reference lib="dom" />\n${text}` : text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.')) declare(program, join(dirname(module), fileName.replace(/\.js$/, '')), written);
  }
}

export async function buildDeclarations() {
  const program = loadProgram();
  const written = new Set();
  rmSync(join(root, 'pkg/types'), { recursive: true, force: true });
  for (const entry of ENTRIES) declare(program, entry, written);
  // The same again, for projects that compile to CommonJS.
  rmSync(join(root, 'pkg/types-cjs'), { recursive: true, force: true });
  cpSync(join(root, 'pkg/types'), join(root, 'pkg/types-cjs'), { recursive: true });
  writeFileSync(join(root, 'pkg/types-cjs/package.json'), '{ "type": "commonjs" }\n');
  const manifest = await manifestOf((file) => program.getSourceFile(join(root, file)));
  writeFileSync(join(root, 'pkg/custom-elements.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
