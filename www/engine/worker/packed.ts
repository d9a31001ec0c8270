import { inflateSync } from 'fflate';

/** Compiles a part of the engine. Rarely used parts are published deflated, inside an otherwise empty module. */
export function compilePart(file: BufferSource): WebAssembly.Module {
  const module = new WebAssembly.Module(file);
  const [deflated] = WebAssembly.Module.customSections(module, 'deflated');
  return deflated ? new WebAssembly.Module(inflateSync(new Uint8Array(deflated)) as BufferSource) : module;
}
