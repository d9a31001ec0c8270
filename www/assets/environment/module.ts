// For `<script type="module">` and Node: the package's files lie where they were published.
// The build swaps this file for bundled.ts or classic.ts, which have the same exports.

export const isNode: boolean =
  typeof process === 'object' && Boolean(process.versions?.node) && typeof Worker === 'undefined';

/** Lazy scripts come from beside the entry, whatever `assets-base` says. */
export const SCRIPTS_FOLLOW_ASSETS_BASE: boolean = false;

/** The address of one of the package's files, given its path from the package's root. */
export function locate(path: string): string | Promise<string> {
  // Without String(), a bundler for the server would take the whole package for its assets.
  return new URL(`../${path}`, String(import.meta.url)).href;
}

let failures = 0;

/** Gives a module's exports. */
export function runScript(url: string): Promise<unknown> {
  // A browser remembers that an address failed to import, so each new attempt needs a new one.
  return importAtRunTime(failures ? `${url}?retry=${failures}` : url).catch((cause) => {
    failures++;
    throw cause;
  });
}

export const HAS_WHOLE_PACKAGE: boolean = true;
