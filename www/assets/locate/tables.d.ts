// Written by scripts/lib/asset-tables.js.

declare module 'assets:shared' {
  export default function list(): import('./bundled.js').AssetTable;
}

declare module 'assets:viewer' {
  export default function list(): import('./bundled.js').AssetTable;
  export const lazyTables: import('./bundled.js').LazyTables;
}

/** Filled in by the build: false in the scripts that are meant for a browser's bundler. */
declare const MAY_RUN_IN_NODE: boolean;
