// Compiles the library once, into the chunks that every host runs through www/assets/chunks.ts.
import { createHash } from 'node:crypto';
import { RolldownMagicString } from 'rolldown';
import { transformSync, Visitor } from 'rolldown/utils';
import { compile, redirect } from './compile.js';
import { entriesOf } from './entries.js';
import { inCheckout } from './files.js';

/** @typedef {import('rolldown').OutputChunk} Chunk */

/**
 * @typedef {object} Library
 * @property {Record<string, string>} functions the source of each chunk as a function, by its file name
 * @property {Record<string, string[]>} carried the other chunks that a chunk's script holds, if it holds any
 * @property {Record<string, { exports: string[], eager: string[], lazy: string[] }>} entries by their names
 */

/**
 * The scripts that a reader waits for hold all the lazy chunks that they need, and those of the modules listed here,
 * so that each is one request. Those chunks have scripts of their own too, for whatever else needs them.
 */
const CARRIERS = {
  'www/element/reading.ts': ['www/element/panels/facts.ts', 'www/document/invoices.ts'],
  'www/element/controls/save.ts': [],
};

/** A constant that stands for the chunks of a module until those are known. @param {string} id @returns {string} */
const placeholderFor = (id) => `CHUNKS_${createHash('sha256').update(inCheckout(id)).digest('hex').slice(0, 12)}`;

/** CommonJS output turns `import()` into `require()`. This has the chunks fetched first. @type {import('rolldown').Plugin} */
const fetchBeforeImport = {
  name: 'fetch-before-import',
  transform: {
    filter: { id: /\.ts$/, code: /\bimport\b\s*[(.]/ },
    async handler(code, id) {
      const imports = [];
      const refuse = (what) => this.error(`${inCheckout(id)} has ${what}, which cannot run in a bundled app.`);
      new Visitor({
        ImportExpression: (node) => imports.push(node.source.type === 'Literal' ? node : refuse('a computed import()')),
        MetaProperty: (node) => node.meta.name === 'import' && refuse('import.meta'),
      }).visit(this.parse(code, { lang: 'ts' }));
      const edited = new RolldownMagicString(code);
      for (const { start, end, source } of imports) {
        const target = (await this.resolve(source.value, id)) ?? refuse(`an import of the missing ${source.value}`);
        edited.appendRight(start, `loadChunks(${placeholderFor(target.id)}).then(() => `).appendLeft(end, ')');
      }
      return edited.toString();
    },
  },
};

/** @returns {Promise<Library>} */
export async function compileLibrary() {
  const entries = entriesOf('main', 'alone', 'addition');
  const chunks = await compile(Object.fromEntries(entries.map(({ name, source }) => [name, `www/${source}.ts`])), {
    plugins: [redirect(/^\.\.?\/(.*assets\/)?address\.js$/, { id: 'address', external: true }), fetchBeforeImport],
    // CommonJS output would otherwise get each library's build for Node.
    platform: 'browser',
    preserveEntrySignatures: 'strict',
    output: {
      minify: 'dce-only',
      format: 'cjs',
      minifyInternalExports: true,
      externalLiveBindings: false,
      hashCharacters: 'base36',
      chunkFileNames: '[name]-[hash:7].js',
      exports: 'named',
      esModule: false,
      generatedCode: { symbols: false },
    },
  });
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));

  /** @param {string} first @param {(chunk: Chunk) => string[]} follow @returns {string[]} */
  function reachedFrom(first, follow) {
    const found = new Set([first]);
    for (const name of found) for (const next of follow(byName.get(name))) if (byName.has(next)) found.add(next);
    return [...found];
  }
  const neededBy = (name) => reachedFrom(name, ({ imports }) => imports);

  const chunkWith = (path) => chunks.find(({ moduleIds }) => moduleIds.map(inCheckout).includes(path)).fileName;

  /** @type {Library['carried']} */
  const carried = {};
  for (const [path, others] of Object.entries(CARRIERS)) {
    const name = chunkWith(path);
    const needed = new Set([name, ...others.map(chunkWith)].flatMap(neededBy));
    carried[name] = [...needed].filter((one) => one !== name && !neededBy('index.js').includes(one));
  }
  const scriptsFor = (name) => neededBy(name).filter((one) => !carried[name]?.includes(one));

  /** @param {Chunk} chunk @returns {string} */
  function asFunction({ fileName, code }) {
    const present = neededBy(fileName);
    const define = {};
    for (const target of chunks) {
      const missing = JSON.stringify(scriptsFor(target.fileName).filter((name) => !present.includes(name)));
      for (const id of target.moduleIds) if (code.includes(placeholderFor(id))) define[placeholderFor(id)] = missing;
      // A module that only re-exports has no code in any chunk.
      if (target.facadeModuleId) define[placeholderFor(target.facadeModuleId)] = missing;
    }
    const body = transformSync(fileName, code, { define, sourceType: 'script' }).code;
    if (/\bCHUNKS_\w{12}\b/.test(body)) throw new Error(`${fileName} imports a module that is in no chunk.`);
    return `function (require, exports, loadChunks) {\n'use strict';\n${body}}`;
  }

  /** @param {import('./entries.js').Entry} entry */
  function describe({ name, kind }) {
    const inherited = kind === 'addition' ? neededBy('index.js') : [];
    const eager = neededBy(`${name}.js`).filter((chunk) => !inherited.includes(chunk));
    const all = reachedFrom(`${name}.js`, (chunk) => [...chunk.imports, ...chunk.dynamicImports]);
    const lazy = all.filter((chunk) => !eager.includes(chunk) && !inherited.includes(chunk));
    return [name, { exports: byName.get(`${name}.js`).exports, eager, lazy }];
  }

  return {
    functions: Object.fromEntries(chunks.map((chunk) => [chunk.fileName, asFunction(chunk)])),
    carried,
    entries: Object.fromEntries(entries.map(describe)),
  };
}
