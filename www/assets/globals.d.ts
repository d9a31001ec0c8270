declare module '*.css?text' {
  const css: string;
  export default css;
}

/** Filled in by the build: the folder of each engine variant, and the names of the parts that load on demand. */
declare const ENGINE_FILES: { simd: string; baseline: string; ocr: string; parts: string[] };

/** `import()`, with the comments that tell other people's bundlers to leave it alone. The build puts it in pkg/index.js. */
declare function importAtRunTime(url: string): Promise<unknown>;

/** Filled in by the build: false in the loader and the components that only a browser runs. */
declare const MAY_RUN_IN_NODE: boolean;

/** Filled in by the build: the edition of a script tag's copy. For bundlers, each entry says which it is. */
declare const EDITION: 'full' | 'slim' | undefined;

/** Filled in by the build: a pattern for the paths of the data that the slim edition lacks. */
declare const NOT_IN_SLIM: string;
