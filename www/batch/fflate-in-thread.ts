// Stands in for fflate within write-excel-file. fflate's own `zip` starts a worker from a blob for a large sheet, which
// a Content Security Policy forbids and Node lacks.
import { zipSync, type Zippable } from 'fflate';

export { strToU8, zipSync } from 'fflate';

export function zip(files: Zippable, done: (error: null, archive: Uint8Array) => void): void {
  done(null, zipSync(files));
}
