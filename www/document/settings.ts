import { setAssetsBase } from '../assets/files.js';
import { setStallTimeout } from '../assets/stalls.js';
import { keepStanding, withEngine } from '../engine/engine.js';
import type { Call } from '../engine/protocol.js';
import { loadSource } from './source.js';
import type { Settings, Source } from '../api/types.js';

/** Changes the given settings for every viewer and document. */
export function configure({ assetsBase, deviceFonts, stallTimeout }: Settings): void {
  if (assetsBase !== undefined) setAssetsBase(assetsBase);
  if (stallTimeout !== undefined) setStallTimeout(stallTimeout);
  if (deviceFonts !== undefined)
    keepStanding('device fonts', { name: 'set_device_fonts', args: [Boolean(deviceFonts)] });
}

/** Uses a TTF, OTF or TTC file wherever a document names one of `names` without embedding it. */
export async function registerFont(names: string[], source: Source): Promise<void> {
  const [{ bytes }] = await Promise.all([loadSource(source), preload()]);
  const key = names.join('\n');
  const call: Call = { name: 'register_font', args: [key, bytes] };
  await withEngine(async (engine) => {
    await engine.call(call);
    keepStanding(`font ${key}`, call, engine);
  });
}

/** Fetches and starts the engine ahead of the first document. */
export function preload(): Promise<void> {
  return withEngine(async () => undefined);
}
