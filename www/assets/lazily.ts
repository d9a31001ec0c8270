import { messageOf, ViewerError } from '../api/errors.js';
import { ASSETS, unlessStalled } from './stalls.js';

/** Waits for a script that loads on demand. It fails as the package's other files do. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  const named = loading.catch((cause) => {
    throw new ViewerError('asset', `A script of the viewer did not load (${messageOf(cause)}). Reload the page.`);
  });
  // chunks.ts makes the new request, when the script is next imported.
  return unlessStalled(named, { queue: ASSETS }, false);
}
