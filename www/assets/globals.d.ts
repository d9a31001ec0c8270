declare module '*.css?text' {
  const css: string;
  export default css;
}

/** Filled in by the build: the folder of each engine variant, and the names of the parts that load on demand. */
declare const ENGINE_FILES: { simd: string; baseline: string; parts: string[] };
