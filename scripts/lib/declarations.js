// What editors read: the type declarations in pkg/types/, and the custom-elements manifest.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { ENTRIES } from './entries.js';
import { filesIn, root } from './files.js';
import { manifestOf } from './manifest.js';

/** @returns {ts.Program} */
function loadProgram() {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const ambient = filesIn('www').filter((file) => file.endsWith('.d.ts') && !file.includes('generated'));
  const files = [...ENTRIES.map(({ source }) => `www/${source}.ts`), ...ambient].map((file) => join(root, file));
  return ts.createProgram(files, { ...options, noEmit: false, declaration: true, emitDeclarationOnly: true });
}

/** Gives rollup the declarations of each module of www/ that it asks for. @param {ts.Program} program @returns {import('rollup').Plugin} */
const declarationsOf = (program) => ({
  name: 'declarations',
  resolveId(id, importer) {
    if (!importer) return id;
    return id.startsWith('.') ? join(dirname(importer), id.replace(/\.js$/, '.d.ts')) : false;
  },
  load(id) {
    if (existsSync(id)) return readFileSync(id, 'utf8');
    let text;
    const source = program.getSourceFile(id.replace(/\.d\.ts$/, '.ts'));
    const { diagnostics } = program.emit(source, (_, emitted) => (text = emitted));
    return text ?? this.error(`${id}: ${ts.flattenDiagnosticMessageText(diagnostics[0]?.messageText, '\n')}`);
  },
});

/** The interfaces of the components extend types that are not exported, which is harmless. @type {import('rollup').WarningHandlerWithDefault} */
const onwarn = (warning, print) => void (warning.message.includes('private shared type') || print(warning));

/** One file for each entry, and a few that they share. @param {ts.Program} program */
async function writeDeclarations(program) {
  const input = Object.fromEntries(ENTRIES.map(({ name, source }) => [name, join(root, `www/${source}.d.ts`)]));
  const build = await rollup({ input, plugins: [declarationsOf(program), dts()], onwarn });
  const { output } = await build.generate({ entryFileNames: '[name].d.ts', chunkFileNames: 'shared/[hash].d.ts' });
  rmSync(join(root, 'pkg/types'), { recursive: true, force: true });
  for (const { fileName, code, isEntry } of output) {
    const file = join(root, 'pkg/types', fileName);
    mkdirSync(dirname(file), { recursive: true });
    // A project for Node alone has not asked for the DOM's types.
    writeFileSync(file, isEntry ? `/// <reference lib="dom" />\n${code}` : code);
  }
}

export async function buildDeclarations() {
  const program = loadProgram();
  await writeDeclarations(program);
  // The same again, for projects that compile to CommonJS.
  rmSync(join(root, 'pkg/types-cjs'), { recursive: true, force: true });
  cpSync(join(root, 'pkg/types'), join(root, 'pkg/types-cjs'), { recursive: true });
  writeFileSync(join(root, 'pkg/types-cjs/package.json'), '{ "type": "commonjs" }\n');
  const manifest = await manifestOf((file) => program.getSourceFile(join(root, file)));
  writeFileSync(join(root, 'pkg/custom-elements.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
