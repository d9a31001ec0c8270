// The engine asks for a part when it first calls into it, which costs a round trip after the core has come.
// Words that a PDF never compresses tell of the commonest parts sooner, so that they download beside the core.
import { fetchAsset } from '../assets/files.js';
import { wasUnanswered } from '../assets/stalls.js';
import { engineFolder } from './variant.js';

const SCANNED_BYTES = 1 << 19;
const SIGNS: Record<string, RegExp> = {
  ofd: /^PK/,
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

/** Fetches the parts that a file is likely to need, each once. One that fails is left for the engine to ask for. */
export async function fetchLikelyParts(file: Uint8Array): Promise<EarlyPart[]> {
  const parts: EarlyPart[] = [];
  const text = new TextDecoder('latin1').decode(file.subarray(0, SCANNED_BYTES));
  const fetchPart = async (name: string): Promise<void> => {
    asked.add(name);
    const folder = engineFolder();
    const bytes = await fetchAsset(`${folder}/${name}.wasm`);
    if (bytes[0] === 0) parts.push({ folder, number: ENGINE_FILES.parts.indexOf(name), bytes });
  };
  const likely = Object.keys(SIGNS).filter((name) => !asked.has(name) && SIGNS[name].test(text));
  const onFailure = (error: unknown): void => {
    // The engine would only wait as long again.
    if (wasUnanswered(error)) throw error;
  };
  await Promise.all(likely.map((name) => fetchPart(name).catch(onFailure)));
  return parts;
}
