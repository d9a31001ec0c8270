import { messageOf, ViewerError } from '../api/errors.js';
import { ASSETS, unlessStalled } from './stalls.js';

/** Waits for a script that loads on demand. It fails as the package's other files do. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  const named = loading.catch((cause) => {
    throw new ViewerError('asset', `A script of the viewer did not load (${messageOf(cause)}). Reload the page.`);
  });
  // A browser keeps waiting on the first request for a module, however often it is imported.
  return unlessStalled(named, { queue: ASSETS }, false);
}
