/** Filled in by the build: the core of the engine that a new browser fetches, from pkg/. */
declare const CORE_FILE: string;

// Only `preload` is used, which older versions lack.
declare module 'react-dom' {
  export const preload: ((href: string, options: object) => void) | undefined;
}
