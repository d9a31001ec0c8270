// ESLint rules for the shape of www/. eslint-plugin-import's `no-cycle` passes over type imports, which count here.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { root } from './files.js';

/** @typedef {{ target: string, at: number }} Import the file that is imported, and the place in the importer's text */

/** Static, dynamic and type imports alike. @param {string} file @param {string} text @returns {Import[]} */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName).replace(/\.js$/, '.ts'), at: pos }))
    .filter(({ target }) => existsSync(target));
}

/** @type {Map<string, { text: string, imports: Import[] }>} */
const parsed = new Map();

/** @param {string} file @returns {Import[]} */
function importsOnDisk(file) {
  const text = readFileSync(file, 'utf8');
  if (parsed.get(file)?.text !== text) parsed.set(file, { text, imports: importsOf(file, text) });
  return parsed.get(file).imports;
}

/** @param {string} from @param {string} to @param {Set<string>} seen @returns {string[] | undefined} the files on the way */
function routeBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOnDisk(from)) {
    const rest = routeBetween(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @param {string} file @returns {string} */
const inShell = (file) => relative(join(root, 'www'), file);

/**
 * @param {(file: string, option: any) => (target: string) => string | undefined} judge says what is wrong with an import
 * @returns {import('eslint').Rule.RuleModule}
 */
function ruleOnImports(judge) {
  return {
    meta: { schema: false },
    create: ({ filename, sourceCode, options, report }) => ({
      Program() {
        const faultOf = judge(filename, options[0]);
        for (const { target, at } of importsOf(filename, sourceCode.text)) {
          const message = faultOf(target);
          if (message) report({ message, loc: sourceCode.getLocFromIndex(at) });
        }
      },
    }),
  };
}

export const importRules = {
  rules: {
    downward: ruleOnImports((file, layers) => (target) => {
      const [from, to] = [file, target].map((path) => inShell(path).split(sep)[0]);
      const stray = [from, to].find((layer) => !layers.includes(layer));
      if (stray) return `www/${stray} is not one of the layers in eslint.config.js.`;
      return layers.indexOf(to) < layers.indexOf(from)
        ? `www/${from} lies below www/${to}, and may not import from it.`
        : undefined;
    }),
    'no-circle': ruleOnImports((file) => {
      const seen = new Set();
      return (target) => {
        const route = routeBetween(target, file, seen);
        return route && `This import closes a circle: ${route.map(inShell).join(' > ')}.`;
      };
    }),
  },
};
