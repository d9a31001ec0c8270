// The engine asks for a part when it first calls into it, which costs a round trip after the core has come.
// Words that a PDF never compresses tell of the commonest parts sooner, so that they download beside the core.
import { fetchAsset } from '../assets/files.js';
import { wasUnanswered } from '../assets/stalls.js';
import type { Engine } from './engine.js';
import { engineFolder } from './variant.js';

const SCANNED_BYTES = 1 << 19;
/** Enough to tell a format by. Once the core has come, looking further takes longer than it saves. */
const HEAD_BYTES = 64;
const OFD = /^PK[^]*?(OFD\.xml|Doc_\d|\.ofd)/i;
const SIGNS: Record<string, RegExp> = {
  ofd: OFD,
  xml: new RegExp(`${OFD.source}|^\\W*<(\\?xml|EInvoice)`, 'i'),
  jpeg: /\/DCTDecode/,
  jbig2: /\/JBIG2Decode/,
  fax: /\/CCITTFaxDecode/,
  crypto: /\/Encrypt\b/,
};

export interface EarlyPart {
  /** The build that it belongs to. */
  folder: string;
  number: number;
  bytes: Uint8Array;
}

const asked = new Set<string>();

/** Fetches each part once. One that fails is left for the engine to ask for. */
export async function fetchParts(names: string[]): Promise<EarlyPart[]> {
  const parts: EarlyPart[] = [];
  const fetchPart = async (name: string): Promise<void> => {
    asked.add(name);
    const folder = engineFolder();
    const bytes = await fetchAsset(`${folder}/${name}.wasm`);
    if (bytes[0] === 0) parts.push({ folder, number: ENGINE_FILES.parts.indexOf(name), bytes });
  };
  const onFailure = (error: unknown): void => {
    // The engine would only wait as long again.
    if (wasUnanswered(error)) throw error;
  };
  await Promise.all(names.filter((name) => !asked.has(name)).map((name) => fetchPart(name).catch(onFailure)));
  return parts;
}

export async function handOver(parts: EarlyPart[], engine: Engine): Promise<void> {
  for (const { folder, number, bytes } of parts)
    if (folder === engine.thread.folder) await engine.call({ name: 'part', args: [number, bytes] });
}

export const startOf = (file: Uint8Array, length = SCANNED_BYTES): string =>
  new TextDecoder('latin1').decode(file.subarray(0, length));

export function fetchLikelyParts(file: Uint8Array, isFirst: boolean): Promise<EarlyPart[]> {
  const text = startOf(file, isFirst ? SCANNED_BYTES : HEAD_BYTES);
  return fetchParts(Object.keys(SIGNS).filter((name) => SIGNS[name].test(text)));
}
