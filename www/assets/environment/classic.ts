// Replaces module.ts in pkg/fapiao-viewer.js, which a plain `<script src>` loads.
export { runScript } from './script-element.js';

export const isNode = false;
export const SCRIPTS_FOLLOW_ASSETS_BASE = true;

/** Empty if the script was evaluated as text, as jQuery does with an HTML fragment. */
const ownUrl = (self.document?.currentScript as HTMLScriptElement | null)?.src;

export function locate(path: string): string {
  return ownUrl ? new URL(`../${path}`, ownUrl).href : `fapiao-viewer/${path}`;
}

export const HAS_WHOLE_PACKAGE = true;
