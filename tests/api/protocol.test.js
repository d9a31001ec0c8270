// The page's type of the engine's exports, against their Rust signatures and the built module.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { filesIn, root } from '../../scripts/lib/files.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
/** The worker calls this itself, for each text or bytes of a call. */
const OF_THE_WORKER = 'push_input';
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function declaredInTypeScript() {
  const file = ts.createSourceFile('protocol.ts', read('www/engine/protocol.ts'), ts.ScriptTarget.Latest, true);
  const { members } = file.statements.find((statement) => statement.name?.text === 'Exports');
  const plainArguments = ({ parameters }) =>
    parameters.map((parameter) => parameter.getText()).filter((text) => /: (number|boolean)$/.test(text));
  return Object.fromEntries(members.map((member) => [member.name.text, plainArguments(member)]));
}

function declaredInRust() {
  const source = filesIn('src/wasm/src').map(read).join('\n');
  const asTypeScript = ([, name, type]) => `${camelCase(name)}: ${type === 'bool' ? 'boolean' : 'number'}`;
  return Object.fromEntries(
    [...source.matchAll(/pub extern "C" fn (\w+)\(([^)]*)\)/g)]
      .filter(([, name]) => name !== OF_THE_WORKER)
      .map(([, name, parameters]) => [name, [...parameters.matchAll(/(\w+): (\w+)/g)].map(asTypeScript)]),
  );
}

test('the protocol names each Rust export, with its arguments in their order', () => {
  const rust = declaredInRust();
  assert.deepEqual(rust.page_size, ['id: number', 'page: number']);
  assert.deepEqual(declaredInTypeScript(), rust);
});

test('each built engine has every export of the protocol', () => {
  const cores = filesIn('pkg/engine').filter((file) => file.endsWith('/core.wasm'));
  assert.equal(cores.length, 2);
  for (const core of cores) {
    const built = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(join(root, core))));
    const lacking = Object.keys(declaredInTypeScript()).filter((name) => !built.some((found) => found.name === name));
    assert.deepEqual(lacking, [], core);
  }
});
