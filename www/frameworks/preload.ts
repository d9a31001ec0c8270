// A page that is rendered on a server can ask for the engine beside its scripts, instead of after them.
import type { ViewerProps } from './props.js';

export interface Hint {
  href: string;
  as: 'fetch';
  crossOrigin: 'anonymous';
  media?: string;
}

/** Every browser that knows this query runs the SIMD engine. The others, which may not, ignore the hint. */
const RUNS_SIMD = '(scripting: enabled)';

/** `core` is the engine's path in the package. `emitted` is the address that the server's bundler gave it, if any. */
export function engineHint({ assetsBase, loading }: ViewerProps, core: string, emitted?: string): Hint | undefined {
  const href = assetsBase ? assetsBase.replace(/\/?$/, '/') + core : emitted;
  if (!href || loading === 'lazy') return undefined;
  return { href, as: 'fetch', crossOrigin: 'anonymous', media: /\/simd-/.test(core) ? RUNS_SIMD : undefined };
}
