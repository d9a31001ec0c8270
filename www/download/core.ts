// The Rust module, with its flat arguments and results given names.
import { assetError, assetUrl, fetchAsset } from '../assets/files.js';
import { messageOf, ViewerError, type Received } from '../api/errors.js';
import init, * as wasm from './generated/download.js';
import { isSameOrigin } from './links.js';
import { surroundings } from './surroundings.js';
import type { Host, Strategy } from './types.js';

const WASM_FILE = 'pkg/download.wasm';

export interface Means {
  userAgent?: string;
  link?: string;
  hasPublicUrl: boolean;
  isLoaded: boolean;
}

export interface Plan {
  strategy: Strategy;
  /** The host may drop a download silently. */
  mayBeDropped: boolean;
  offersShare: boolean;
  offersDownload: boolean;
  /** The app's menu can open the page in a browser. */
  hasMenu: boolean;
}

/** Everything that may name a file. What is absent is empty. */
export type NameHints = [given: string, contentDisposition: string, url: string, finalUrl: string, fallback: string];

export type Refusal = Received | 'empty' | 'base64' | 'garbled';

export interface Accepted {
  filename: string;
  type: string;
  /** A browser that fetches the file itself would give it the same name. */
  linkKeepsName: boolean;
}

export interface Core {
  detect(userAgent?: string): Host;
  plan(means: Means): Plan;
  name(hints: NameHints): string;
  inspect(bytes: Uint8Array, hints: NameHints): Accepted | Refusal;
  /** Present if `inspect` ever answers `base64`. */
  decodeBase64?(text: Uint8Array): Uint8Array;
  follow(url: string, filename: string | undefined, inNewTab: boolean): void;
  saveBlob(blob: Blob, filename: string): void;
}

const core: Core = {
  detect(userAgent) {
    const here = surroundings(userAgent);
    const [app, os] = wasm.detect(here.userAgent, here.hasTouch, here.inMiniProgram);
    return { app, os };
  },

  plan({ userAgent, link, hasPublicUrl, isLoaded }) {
    const here = surroundings(userAgent);
    const [strategy, mayBeDropped, offersShare, offersDownload, hasMenu] = wasm.plan(
      here.userAgent,
      here.hasTouch,
      here.inMiniProgram,
      link ? isSameOrigin(link) : undefined,
      hasPublicUrl,
      isLoaded,
      here.canShare,
      here.isStandalone,
      here.frameAllowsDownloads,
    );
    return { strategy, mayBeDropped, offersShare, offersDownload, hasMenu };
  },

  name: (hints) => wasm.name(...hints),

  inspect(bytes, hints) {
    const [filenameOrRefusal, type, linkKeepsName] = wasm.inspect(bytes, ...hints);
    return type ? { filename: filenameOrRefusal, type, linkKeepsName } : filenameOrRefusal;
  },

  decodeBase64: wasm.decodeBase64,
  follow: wasm.follow,
  saveBlob: wasm.saveBlob,
};

let loading: Promise<Core> | undefined;

/** A failure is not remembered: the next tap tries again. */
export function loadCore(): Promise<Core> {
  loading ??= instantiate().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function instantiate(): Promise<Core> {
  const unsupported = (cause: string): ViewerError =>
    new ViewerError(
      'unsupported-browser',
      `WebAssembly is not available (${cause}). Turn off Lockdown Mode, or allow 'wasm-unsafe-eval'.`,
    );
  if (typeof WebAssembly === 'undefined') throw unsupported('this browser has none');
  const bytes = await fetchAsset(WASM_FILE);
  try {
    // Where a CSP forbids WebAssembly, `instantiate(bytes)` crashes Chromium 69, and `compile` only rejects.
    await init({ module_or_path: await WebAssembly.compile(bytes) });
    return core;
  } catch (cause) {
    const isForbidden = /security policy|unsafe-eval|disallowed|CSP/i.test(messageOf(cause));
    throw isForbidden ? unsupported(messageOf(cause)) : assetError(await assetUrl(WASM_FILE), messageOf(cause));
  }
}
