// The engine's parts as they are published. Most are rarely fetched, yet every app that bundles the viewer carries them
// all, twice. So those are stored deflated, in a custom section of an otherwise empty module, which
// www/engine/worker/packed.ts unpacks.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { INLINE_LIMIT } from './asset-tables.js';

/** An ordinary invoice fetches these. They stay plain, since a server's brotli makes them a sixth smaller than deflate. */
const COMMON = ['core', 'annotations', 'cff', 'graphics', 'invoice', 'jpeg', 'ofd', 'signatures', 'text', 'xml'];
const SECTION = 'deflated';
const HEADER_BYTES = 8;

/** @param {number} value @returns {number[]} */
const leb128 = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);

/** @param {string} name @param {Uint8Array} content @returns {Buffer} */
function customSection(name, content) {
  const body = Buffer.concat([Buffer.from([name.length]), Buffer.from(name), content]);
  return Buffer.concat([Buffer.from([0, ...leb128(body.length)]), body]);
}

/** @param {string} part @param {Buffer} module @param {{ quick?: boolean }} [options] @returns {Buffer} */
export function packed(part, module, { quick = false } = {}) {
  const deflated = () => customSection(SECTION, deflateRawSync(module, { level: quick ? 1 : 9 }));
  const file = COMMON.includes(part) ? module : Buffer.concat([module.subarray(0, HEADER_BYTES), deflated()]);
  const lacking = INLINE_LIMIT - file.length;
  return lacking > 0 ? Buffer.concat([file, customSection('', Buffer.alloc(lacking))]) : file;
}

/** @param {Buffer} file a published part @returns {Buffer} the module that runs */
export function unpacked(file) {
  const [deflated] = WebAssembly.Module.customSections(new WebAssembly.Module(file), SECTION);
  return deflated ? inflateRawSync(deflated) : file;
}
