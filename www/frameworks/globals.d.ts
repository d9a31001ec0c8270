/** Filled in by the build, in an entry: the engine core that a new browser fetches, from the package's root. */
declare const CORE_FILE: string;
/** The same file, relative to the entry. */
declare const CORE_FROM_ENTRY: string;

// Only `preload` is used, which older versions lack.
declare module 'react-dom' {
  export const preload: ((href: string, options: object) => void) | undefined;
}
