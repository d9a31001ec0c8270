// Reads a few glyphs out of a pack of them, whether or not the server honours Range.
import { assetUrl } from './address.js';
import { platform, type ByteRange } from './platform.js';
import { wasUnanswered } from './stalls.js';
import { within } from './timing.js';

/** Glyphs wait this long for a probe that has not answered. Then ranges are assumed to work. */
const PROBE_WAIT_MS = 2000;

let probing: Promise<unknown> | undefined;
let honoursRange = true;
const wholeFiles = new Map<string, Promise<ArrayBuffer>>();

/**
 * A page wants many ranges of a pack at once, and a server that ignores Range would send the pack for each. So one
 * byte is asked for beside the engine, and the answer is known by the time that glyphs are wanted.
 */
export function probeRanges(): void {
  const probe = async (): Promise<boolean> => {
    const [{ read }, url] = await Promise.all([platform(), assetUrl('pkg/range.bin')]);
    // A cache would cut the range itself, and so tell nothing of the server. Its silence is no news for the reader.
    return (await read(url, { range: { start: 0, end: 1 }, cache: 'no-store', queue: undefined })).byteLength === 1;
  };
  probing = probe()
    .catch(wasUnanswered)
    .then((answer) => (honoursRange = answer));
}

export async function readRange(url: string, range: ByteRange): Promise<ArrayBuffer> {
  const { read } = await platform();
  if (probing) await within(PROBE_WAIT_MS, probing);
  probing = undefined;
  if (honoursRange && !wholeFiles.has(url)) {
    const body = await read(url, { range }).catch((error) => {
      // After any other failure, the whole file may still come.
      if (wasUnanswered(error)) throw error;
    });
    if (body?.byteLength === range.end - range.start) return body;
    if (body) {
      honoursRange = false;
      wholeFiles.set(url, Promise.resolve(body));
    }
  }
  if (!wholeFiles.has(url)) wholeFiles.set(url, read(url));
  try {
    const whole = await wholeFiles.get(url)!;
    if (whole.byteLength < range.end) throw new Error('it is cut short');
    return whole.slice(range.start, range.end);
  } catch (error) {
    wholeFiles.delete(url);
    throw error;
  }
}
