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

/** `emitted` is the address that the server's bundler gave the engine, if it knows one. */
export function engineHint({ assetsBase, loading }: ViewerProps, emitted?: string): Hint | undefined {
  const href = assetsBase ? `${assetsBase.replace(/\/?$/, '/')}pkg/${CORE_FILE.slice(2)}` : emitted;
  if (!href || loading === 'lazy') return undefined;
  return { href, as: 'fetch', crossOrigin: 'anonymous', media: /\/simd-/.test(CORE_FILE) ? RUNS_SIMD : undefined };
}
