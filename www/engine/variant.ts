import { ViewerError } from '../api/errors.js';

// (module (func (result v128) (i8x16.popcnt (i8x16.splat (i32.const 0))))). Every engine that takes the final SIMD
// opcodes also has the other features of the SIMD build.
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];

/** iOS and Safari 16.4 and 16.5 accept SIMD, and are reported to compute it wrongly. */
const FAULTY_SIMD = / OS 16_[45]\D|Version\/16\.[45]\D/;

let isSimdSuspect = false;

/**
 * Notes a trap, and says whether its call should be made again. A trap of the SIMD build may be the browser's fault, so
 * the baseline takes over. If that traps too the file is at fault, and the SIMD build comes back.
 */
export function retriesAfterTrap(folder: string): boolean {
  return (isSimdSuspect = folder !== ENGINE_FILES.baseline);
}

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
  if (isSimdSuspect || (typeof navigator === 'object' && FAULTY_SIMD.test(navigator.userAgent)))
    return ENGINE_FILES.baseline;
  try {
    if (WebAssembly.validate(new Uint8Array(SIMD_PROBE))) return ENGINE_FILES.simd;
  } catch {
    // Some engines refuse even to validate under a CSP. Starting the baseline names that cause.
  }
  return ENGINE_FILES.baseline;
}
