// What index.ts and the element load on first use.
import { ViewerError } from '../api/errors.js';
import { lazily } from '../assets/lazily.js';
import type { Source } from '../api/types.js';
import { within } from '../assets/timing.js';
import { loadCore, type Core } from './core.js';
import { Delivery, type FromViewer } from './delivery.js';
import { webUrl } from './links.js';
import { loadGuide, STRATEGIES } from './strategies.js';
import type { DownloadOptions, DownloadResult, Host, PlanOptions } from './types.js';

const CORE_WAIT_MS = 10_000;

/** Loads ahead of the tap, whose permission to share or download lasts only seconds. */
export function prepare(): void {
  const loadRest = (core: Core): unknown => {
    const { strategy, mayBeDropped } = core.plan({ hasPublicUrl: false, isLoaded: true });
    return (strategy !== 'blob' || mayBeDropped) && loadGuide();
  };
  coreOrBasic()
    .then(loadRest)
    .catch(() => undefined);
}

export async function detectHost(userAgent?: string): Promise<Host> {
  return (await loadCore()).detect(userAgent);
}

export async function planDownload({ userAgent, url, publicUrl }: PlanOptions): Promise<DownloadResult> {
  const means = { userAgent, link: webUrl(url), hasPublicUrl: Boolean(webUrl(publicUrl)), isLoaded: false };
  return { strategy: (await loadCore()).plan(means).strategy };
}

export async function filenameFrom(contentDisposition?: string | null, url?: string | URL): Promise<string> {
  return (await loadCore()).name(['', contentDisposition ?? '', String(url ?? ''), '', '']);
}

export async function download(
  source: Source,
  options: DownloadOptions,
  fromViewer?: FromViewer,
): Promise<DownloadResult> {
  if (typeof document === 'undefined') {
    throw new ViewerError('unsupported-browser', 'There is no page here to save from. Call download() in a browser.');
  }
  const names = Object.keys(STRATEGIES);
  if (options.strategy && !names.includes(options.strategy)) {
    throw new RangeError(`There is no strategy "${options.strategy}". Use one of ${names.join(', ')}.`);
  }
  const delivery = new Delivery(await coreOrBasic(), source, options, fromViewer);
  return { strategy: await STRATEGIES[options.strategy || (options.save ? 'host' : delivery.plan.strategy)](delivery) };
}

/** A module that is missing or stalled is the developer's to fix, but no reason to keep a person from their invoice. */
async function coreOrBasic(): Promise<Core> {
  const loading = loadCore().catch(
    (error) => void (error.code === 'unsupported-browser' || console.warn(error.message)),
  );
  return (await within(CORE_WAIT_MS, loading)) ?? (await lazily(import('./basic.js'))).basic;
}
