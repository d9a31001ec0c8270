import { messageOf, ViewerError } from '../api/errors.js';
import { locate } from './locate/beside.js';
import { isNode, platform } from './platform.js';

const RETRY_DELAY_MS = 200;

let base: string | undefined;

export function setAssetsBase(folder: string): void {
  const here = isNode ? `file://${process.cwd()}/` : (self.document?.baseURI ?? location.href);
  base = folder ? new URL(folder.replace(/\/?$/, '/'), here).href : undefined;
}

/** The address of one of the package's files, given its path from the package's root. */
export async function assetUrl(path: string): Promise<string> {
  return base ? base + path : locate(path);
}

export function assetError(url: string, cause: string): ViewerError {
  const advice = 'If it is missing, run `npx fapiao-viewer copy-assets DIR` and point `assets-base` at that folder.';
  return new ViewerError('asset', `The viewer's file ${url} did not load: ${cause}. ${advice}`);
}

/** Reads one of the package's files, trying twice, since a phone's connection drops requests. */
export async function fetchAsset(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const { read } = await platform();
  let url = path;
  const attempt = async (): Promise<ArrayBuffer> => read((url = await assetUrl(path)));
  const again = (): Promise<ArrayBuffer> => new Promise((wake) => setTimeout(wake, RETRY_DELAY_MS)).then(attempt);
  try {
    return new Uint8Array(await attempt().catch(again));
  } catch (cause) {
    throw assetError(url, messageOf(cause));
  }
}
