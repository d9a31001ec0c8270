// The engine's way to the device's fonts. The questions are described in src/fonts/src/device/mod.rs.
import { within } from '../../assets/timing.js';

const SCRIPT_WAIT_MS = 5000;

const lookups = new Map<string, Promise<FontFace | undefined>>();

/** `local()` takes only a font's own name, where `font-family` would accept the system's substitute for it. */
async function loadLocal(name: string, descriptors?: FontFaceDescriptors): Promise<FontFace | undefined> {
  // Chromium blocks on the lookup. In a task of its own, it comes after the requests for the bundled files have left.
  await new Promise((resume) => setTimeout(resume));
  const source = `local("${name.replace(/["\\]/g, '\\$&')}")`;
  const family = `fapiao-${Math.random().toString(36).slice(2)}`;
  return new FontFace(family, source, descriptors).load().catch(() => undefined);
}

function lookUp(name: string): Promise<FontFace | undefined> {
  const lookup = lookups.get(name) ?? loadLocal(name);
  lookups.set(name, lookup);
  return lookup;
}

/** Answers one of the engine's questions about the device's fonts. */
export async function answerDeviceQuestion(question: string): Promise<Uint8Array | undefined> {
  if (typeof document === 'undefined' || typeof FontFace === 'undefined') return undefined;
  const [verb, ...lines] = question.split('\n');
  if (verb === 'device:find') {
    // Android has none of the fonts that documents name, and its older web views answer "Arial" with Roboto.
    if (navigator.userAgent.includes('Android')) return undefined;
    const index = (await Promise.all(lines.map(lookUp))).findIndex(Boolean);
    return index < 0 ? undefined : Uint8Array.of(index);
  }
  const [name, characters = ''] = lines;
  const faces = name ? [lookUp(name), loadLocal(name, { weight: '700', style: 'italic' })] : [];
  // Without this script the package's own fonts are used, so a stall must not hold the page back.
  const drawing = await within(SCRIPT_WAIT_MS, import('./draw.js'));
  return drawing?.drawGlyphs(Array.from(characters), ...(await Promise.all(faces)));
}
