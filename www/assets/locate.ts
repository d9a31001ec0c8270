// For a script tag and for Node: the package's files lie where they were published.

/** The address of one of the package's files, given its path from the package's root. */
export function locate(path: string): string | Promise<string> {
  // Without String(), a bundler for the server would take the whole package for its assets.
  return new URL(`../${path}`, String(import.meta.url)).href;
}
