// No old Safari can be run here, so the floor is held by reading what we ship.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import binaryen from 'binaryen';
import { filesIn, root } from '../../scripts/lib/files.js';
import { unpacked } from '../../scripts/lib/packed-parts.js';
import { toolsWithoutPackage } from '../package/support/install.js';
import { apisUsedIn } from './used-apis.js';

const FLOOR = { chrome: 69, safari_ios: 13.4 };

/** Newer than the floor, and used only after a check that they exist, or where their absence does no harm. */
const GUARDED = new Set([
  'Animation.cancel',
  'CSSStyleSheet.replaceSync',
  'new CSSStyleSheet',
  'Document.adoptedStyleSheets',
  'ShadowRoot.adoptedStyleSheets',
  'Document.exitFullscreen',
  'Document.fullscreenElement',
  'Document.fullscreenEnabled',
  'DragEvent.dataTransfer',
  'Element.requestFullscreen',
  'ShadowRoot.fullscreenElement',
  'GestureEvent.scale',
  'HTMLDialogElement.close',
  'HTMLDialogElement.showModal',
  'HTMLElement.showPopover',
  'createImageBitmap',
  'ImageBitmap.close',
  'ImageBitmap.height',
  'ImageBitmap.width',
  'InputEvent.isComposing',
  'Navigator.canShare',
  'Clipboard.write',
  'new ClipboardItem',
  'PointerEvent.getCoalescedEvents',
  'Selection.direction',
  'Selection.getComposedRanges',
  'Navigator.share',
  // In wasm-bindgen's glue.
  'FinalizationRegistry',
  'new FinalizationRegistry',
  'FinalizationRegistry.register',
  'FinalizationRegistry.unregister',
  'TextEncoder.encodeInto',
  'WebAssembly.instantiateStreaming',
]);

const tool = createRequire(join(await toolsWithoutPackage(), 'package.json'));
const acorn = tool('acorn');
const compatibility = tool('@mdn/browser-compat-data');

function* nodesOf(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* nodesOf(child);
}

/** ES2020 has no top-level await and no class fields. Of what it added, the floor has only import() and import.meta. */
function syntaxAboveFloor(source) {
  const isNew = (node) =>
    node.type === 'ChainExpression' ||
    node.operator === '??' ||
    node.bigint !== undefined ||
    (node.type === 'ExportAllDeclaration' && node.exported) ||
    /\(\?<[=!]/.test(node.regex?.pattern ?? (typeof node.value === 'string' ? node.value : node.value?.cooked) ?? '');
  const nodes = [...nodesOf(acorn.parse(source, { ecmaVersion: 2020, sourceType: 'module' }))];
  return nodes.filter(isNew).map(({ start, end }) => source.slice(start, end));
}

test('the scripts keep to the syntax of the floor', () => {
  assert.equal(syntaxAboveFloor('a?.b; a ?? b; 1n; /(?<=a)b/; RegExp(`(?<!a)`)').length, 5);
  assert.throws(() => syntaxAboveFloor('await 1'));
  const scripts = filesIn('pkg').filter((file) => file.endsWith('.js') && !/^pkg\/(cli|node-)/.test(file));
  assert.ok(scripts.includes('pkg/worker.js'));
  for (const file of scripts) assert.deepEqual(syntaxAboveFloor(readFileSync(join(root, file), 'utf8')), [], file);
});

test('the script for browsers below the floor is ES5', () => {
  assert.doesNotThrow(() => acorn.parse(readFileSync(join(root, 'pkg/fallback.js'), 'utf8'), { ecmaVersion: 5 }));
});

function isAtFloor({ support }) {
  const isPlain = (entry) => !entry.prefix && !entry.alternative_name && !entry.flags;
  const isOld = (entry, floor) => parseFloat(String(entry.version_added).replace('≤', '')) <= floor;
  return Object.entries(FLOOR).every(([browser, floor]) =>
    [support[browser]].flat().some((entry) => isPlain(entry) && isOld(entry, floor)),
  );
}

test('every API that is newer than the floor is known to be guarded', () => {
  const isForBrowsers = (file) => /\.[jt]s$/.test(file) && !/^www\/(node|demo|engine\/worker\/node)/.test(file);
  const used = apisUsedIn(filesIn('www').filter(isForBrowsers), compatibility);
  const newer = [...used].filter(([, { compat }]) => !isAtFloor(compat));
  assert.ok(used.has('Element.attachShadow') && newer.some(([name]) => name.endsWith('.adoptedStyleSheets')));
  assert.deepEqual(
    newer.filter(([name]) => !GUARDED.has(name)).map(([name, { file }]) => `${name} in ${file}`),
    [],
  );
});

test('the baseline engine and the download module use no newer feature of WebAssembly', () => {
  const isValid = (bytes) => {
    const module = binaryen.readBinary(bytes);
    module.setFeatures(binaryen.Features.MutableGlobals);
    return Boolean(module.validate());
  };
  const signExtension = binaryen.parseText('(module (func (param i32) (result i32) (i32.extend8_s (local.get 0))))');
  assert.ok(!isValid(signExtension.emitBinary()), 'the validator refuses a newer instruction, and prints why');
  const baseline = filesIn('pkg/engine').filter((file) => file.includes('/baseline-'));
  assert.ok(baseline.length > 0);
  for (const file of [...baseline, 'pkg/download.wasm'])
    assert.ok(isValid(unpacked(readFileSync(join(root, file)))), file);
});
