// Where the package's files are, and which of them this edition has. This module lies outside the chunks: the
// loader in chunks.ts needs it first, and hands it to them.
import { HAS_WHOLE_PACKAGE, locate, runScript } from './environment/module.js';

export { isNode } from './environment/module.js';

let base: string | undefined;
let edition = EDITION;

/** Resolves an address against the page, or in Node against the working folder. */
export function absolute(url: string): string {
  const isBrowser = !MAY_RUN_IN_NODE || typeof location === 'object';
  return new URL(url, isBrowser ? (self.document?.baseURI ?? location.href) : `file://${process.cwd()}/`).href;
}

export function setAssetsBase(folder: string): void {
  base = folder ? absolute(folder.replace(/\/?$/, '/')) : undefined;
}

/** An app that imports both editions has the files of the full one. */
export function setEdition(name: 'full' | 'slim'): void {
  if (edition !== 'full') edition = name;
}

/** Whether the files are read from the package as it is published, and not from a bundler's or a copy's choice of them. */
export const hasWholePackage = (): boolean => HAS_WHOLE_PACKAGE && !base;

export function isLeftOut(path: string): boolean {
  return edition === 'slim' && new RegExp(NOT_IN_SLIM).test(path);
}

/** The address of one of the package's files, given its path from the package's root. */
export async function assetUrl(path: string): Promise<string> {
  // The slim edition has only the engine that runs everywhere.
  if (edition === 'slim') path = path.replace(ENGINE_FILES.simd, ENGINE_FILES.baseline);
  return base ? base + path : absolute(await locate(path));
}

/** Imports one of the package's modules for Node, by a computed name so that no bundler follows it. */
export const importForNode = async (path: string): Promise<unknown> => runScript(await locate(path));
