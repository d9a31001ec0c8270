import { absolute } from '../assets/address.js';
import { setAssetsBase } from '../assets/files.js';
import { setStallTimeout } from '../assets/stalls.js';
import { keepStanding, withEngine } from '../engine/engine.js';
import type { Call } from '../engine/protocol.js';
import { recognition } from '../engine/recognition/settings.js';
import { loadSource } from './source.js';
import type { Settings, Source } from '../api/types.js';

/** Changes the given settings for every viewer and document. */
export function configure({ assetsBase, deviceFonts, stallTimeout, ocr }: Settings): void {
  if (ocr !== undefined) setRecognition(ocr);
  if (assetsBase !== undefined) setAssetsBase(assetsBase);
  if (stallTimeout !== undefined) setStallTimeout(stallTimeout);
  if (deviceFonts !== undefined)
    keepStanding('device fonts', { name: 'set_device_fonts', args: [Boolean(deviceFonts)] });
}

function setRecognition(ocr: Settings['ocr']): void {
  if (ocr && !ocr.models) throw new TypeError('ocr.models must name the folder of models.');
  const before = recognition.settings?.models;
  recognition.settings = ocr ? { ...ocr, models: absolute(String(ocr.models).replace(/\/?$/, '/')) } : undefined;
  if (before !== recognition.settings?.models)
    keepStanding('recognition', { name: 'set_recognition', args: [Boolean(ocr)] });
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
