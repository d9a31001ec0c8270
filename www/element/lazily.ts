import { messageOf, ViewerError } from '../api/errors.js';

/** A script that loads on demand. Its failure is that of an asset. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause) => {
    throw new ViewerError('asset', `A script of the viewer did not load (${messageOf(cause)}). Reload the page.`);
  });
}
