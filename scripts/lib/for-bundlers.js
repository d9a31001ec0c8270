// The viewer as other people's bundlers get it: static modules, and a table of opaque assets.
//
// Every chunk is compiled to CommonJS and wrapped in a function, which www/assets/bundled/modules.ts runs. Those that
// an entry needs at once become modules in pkg/bundler/code/. The lazy ones become plain scripts in pkg/scripts/.
import { join } from 'node:path';
import { minifySync } from 'rolldown/utils';
import { HOSTS, viewerFiles } from './asset-tables.js';
import { compile, NEEDS_NO_HELPERS, placedIn } from './compile.js';
import { editionsOf, entriesOf, scriptOf } from './entries.js';
import { root } from './files.js';

/** @typedef {import('rolldown').OutputChunk} Chunk */

const FOR_BROWSERS = { MAY_RUN_IN_NODE: false, EDITION: undefined };
/** The promise with which rolldown starts what was an `import()`. */
const LAZY_REQUIRE = /Promise\.resolve\(\)(?=\.then\(\(\)=>[^"'`;{}]{0,80}?require\(["'`]([^"'`]+))/g;
const SAVING_FILES = ['pkg/download.wasm', 'pkg/blank.css'];

/** @param {RegExp} id @param {string | object} replacement @returns {import('rolldown').Plugin} */
const redirect = (id, replacement) => ({ name: 'redirect', resolveId: { filter: { id }, handler: () => replacement } });

/**
 * The chunks that some of them lead to, with those themselves.
 * @param {Chunk[]} chunks @param {string[]} names @param {(chunk: Chunk) => string[]} follow @returns {Chunk[]}
 */
function reachedFrom(chunks, names, follow) {
  const found = new Set(names);
  const chunkOf = (name) => chunks.find(({ fileName }) => fileName === name) ?? [];
  for (const name of found) for (const next of [chunkOf(name)].flat().flatMap(follow)) found.add(next);
  return [...found].flatMap(chunkOf);
}

/** @param {Chunk} chunk @param {(name: string) => string[]} needsOf @returns {string} */
function asFunction({ code, fileName, dynamicImports }, needsOf) {
  const awaited = new Set();
  const body = code.replace(/\brequire\((["'`])\.\//g, 'require($1').replace(LAZY_REQUIRE, (_, name) => {
    awaited.add(name);
    return `loadChunks(${needsOf(name).map((need) => `'${need}'`)})`;
  });
  const missed = dynamicImports.find((name) => name !== fileName && !awaited.has(name));
  if (missed) throw new Error(`${fileName} imports ${missed} in a form that LAZY_REQUIRE does not know.`);
  const [stray] = /\bimport(\(|\.meta).{0,60}/.exec(body) ?? [];
  if (stray) throw new Error(`${fileName} has "${stray}", which cannot run in a bundled app.`);
  return `function(require,exports,loadChunks){"use strict";${body}\n}`;
}

/** @returns {Promise<{ output: import('./asset-tables.js').Output, exported: Record<string, string[]> }>} */
export async function buildForBundlers() {
  const entries = entriesOf('main', 'alone', 'addition');
  const [chunks, runtime] = await Promise.all([
    compile(Object.fromEntries(entries.map(({ name, source }) => [scriptOf(name), `www/${source}.ts`])), {
      define: FOR_BROWSERS,
      target: NEEDS_NO_HELPERS,
      plugins: [redirect(/^\.\.?\/(.*assets\/)?address\.js$/, { id: 'address', external: true })],
      // CommonJS output would otherwise get each library's build for Node.
      platform: 'browser',
      preserveEntrySignatures: 'strict',
      // Names stay whole: webpack 4's minifier mixes up short ones when it inlines a function.
      output: {
        minify: { mangle: false },
        format: 'cjs',
        exports: 'named',
        esModule: false,
        generatedCode: { symbols: false },
      },
    }),
    compile(
      { modules: 'www/assets/bundled/modules.ts' },
      {
        define: FOR_BROWSERS,
        target: NEEDS_NO_HELPERS,
        plugins: [redirect(/^\.\/locate\.js$/, join(root, 'www/assets/bundled/locate.ts'))],
        output: { minify: false },
      },
    ),
  ]);
  const neededBy = (name) => reachedFrom(chunks, [name], ({ imports }) => imports);
  const wrapped = (chunk) => asFunction(chunk, (name) => neededBy(name).map(({ fileName }) => fileName));
  const editions = { full: viewerFiles('full'), slim: viewerFiles('slim') };
  const output = { ...placedIn('pkg/bundler/code', runtime), ...editions.full.output, ...editions.slim.output };
  const exported = {};

  for (const entry of entries) {
    const first = `${scriptOf(entry.name)}.js`;
    const eager = neededBy(first);
    const lazy = reachedFrom(chunks, [first], (chunk) => [...chunk.imports, ...chunk.dynamicImports]).filter(
      (chunk) => !eager.includes(chunk),
    );
    exported[entry.name] = eager[0].exports;
    for (const chunk of eager) {
      output[`pkg/bundler/code/${chunk.fileName}`] =
        `import { addChunk } from './modules.js';\naddChunk('${chunk.fileName}', ${wrapped(chunk)});\n`;
    }
    for (const chunk of lazy) {
      const script = `(self.document||self).fapiaoViewerChunks['${chunk.fileName}']=${wrapped(chunk)};`;
      output[`pkg/scripts/${chunk.fileName}`] ??= minifySync(chunk.fileName, script, { compress: false }).code;
    }

    for (const edition of editionsOf(entry)) {
      const name = scriptOf(entry.name, edition);
      const paths = [
        ...(entry.kind === 'addition' ? [] : SAVING_FILES),
        ...(entry.kind === 'main' ? editions[edition].paths : []),
        ...lazy.map(({ fileName }) => `pkg/scripts/${fileName}`),
      ];
      for (const [host, tableFor] of Object.entries(HOSTS)) {
        const table = tableFor(name, paths, output);
        const lines = [
          entry.kind === 'addition' && `import './${scriptOf('index', edition)}.js';`,
          "import * as modules from '../bundler/code/modules.js';",
          ...eager.map(({ fileName }) => `import '../bundler/code/${fileName}';`),
          table.imports,
          entry.kind === 'main' && `modules.setEdition('${edition}');`,
          `modules.addTables(${table.sources});`,
          `const entry = modules.open('${first}');`,
          ...eager[0].exports.map((key) => `export const ${key} = entry.${key};`),
        ];
        Object.assign(output, table.output, { [`pkg/${host}/${name}.js`]: `${lines.filter(Boolean).join('\n')}\n` });
      }
    }
  }
  // In a folder of modules proper, webpack refuses a name that Vue 2.6 lacks, where here it only warns.
  output['pkg/webpack/package.json'] = '{ "sideEffects": true }\n';
  return { output, exported };
}
