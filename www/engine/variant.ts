import { ViewerError } from '../api/errors.js';

// (module (func (result v128) (i8x16.popcnt (i8x16.splat (i32.const 0))))). Every engine that takes the final SIMD
// opcodes also has the other features of the SIMD build.
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];

export function noWebAssembly(detail: string): ViewerError {
  const causes = "Lockdown Mode, a very old browser, or a Content-Security-Policy without 'wasm-unsafe-eval'";
  return new ViewerError(
    'unsupported-browser',
    `WebAssembly cannot run here (${detail}). Usual causes: ${causes}. The file can still be downloaded.`,
  );
}

/** The folder of the fastest engine that runs here. */
export function engineFolder(): string {
  if (typeof WebAssembly !== 'object') throw noWebAssembly('it is turned off');
  try {
    if (WebAssembly.validate(new Uint8Array(SIMD_PROBE))) return ENGINE_FILES.simd;
  } catch {
    // Some engines refuse even to validate under a CSP. Starting the baseline names that cause.
  }
  return ENGINE_FILES.baseline;
}
