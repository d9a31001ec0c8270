// Browsers give no outlines of installed fonts. So each glyph is drawn large, and the engine traces the picture.

/** Pixels to the em, as in src/fonts/src/device/glyphs.rs. */
const EM = 200;
/** Large enough to tell two fonts apart. */
const PROBE_EM = 24;
/** No font has a glyph for it, so it shows what the browser draws for a missing one. */
const UNASSIGNED = '\u{10ffff}';
const HEADER_BYTES = 10;
const LONGEST_TASK_MS = 15;

/** Left, top, width and height in pixels, from the glyph's origin with y down. */
type Area = [number, number, number, number];

let taskEnds = 0;

/**
 * For each character, five 16-bit numbers (advance, left, top above the baseline, width, height) and its coverage.
 * `twin` is the same font as `face`, declared bold and italic. Without them, any font of the device will do.
 */
export async function drawGlyphs(characters: string[], face?: FontFace, twin?: FontFace): Promise<Uint8Array> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 3 * EM, height: 2 * EM });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return new Uint8Array();
  // A page written right to left would otherwise put the glyph on the other side of its origin.
  context.textAlign = 'left';
  const faces = face && twin ? [face, twin] : [];
  const font = (size: number): string => `${size}px ${face?.family ?? 'serif'}`;
  const probe = (character: string, style: string): string =>
    coverage(context, character, style, [0, -PROBE_EM, PROBE_EM, PROBE_EM + 8]).join();

  faces.forEach((added) => document.fonts.add(added));
  const missing = probe(UNASSIGNED, font(PROBE_EM));
  const parts: Uint8Array[] = [];
  for (const character of characters) {
    await pauseIfBusy();
    const plain = probe(character, font(PROBE_EM));
    // The twin draws its own glyphs unchanged. A font that the browser falls back on turns bold and slants.
    const isOwn = !twin || plain === probe(character, `italic 700 ${PROBE_EM}px ${twin.family}`);
    parts.push(
      ...(isOwn && plain !== missing ? picture(context, character, font(EM)) : [new Uint8Array(HEADER_BYTES)]),
    );
  }
  // `face` stays, since another question may be drawing with it.
  if (twin) document.fonts.delete(twin);
  canvas.width = 0;
  return join(parts);
}

function picture(context: CanvasRenderingContext2D, character: string, font: string): Uint8Array[] {
  context.font = font;
  const metrics: Partial<TextMetrics> & { width: number } = context.measureText(character);
  // Before Chromium 77 only the advance is measured.
  const left = -Math.ceil(metrics.actualBoundingBoxLeft ?? EM / 4) - 2;
  const top = -Math.ceil(metrics.actualBoundingBoxAscent ?? EM * 1.1) - 2;
  const width = Math.min(Math.ceil(metrics.actualBoundingBoxRight ?? metrics.width + EM / 4) + 2 - left, 3 * EM);
  const height = Math.min(Math.ceil(metrics.actualBoundingBoxDescent ?? EM / 3) + 2 - top, 2 * EM);
  const header = Int16Array.of(Math.round(metrics.width), left, -top, width, height);
  return [new Uint8Array(header.buffer), coverage(context, character, font, [left, top, width, height])];
}

function coverage(context: CanvasRenderingContext2D, character: string, font: string, area: Area): Uint8Array {
  const [left, top, width, height] = area;
  context.clearRect(0, 0, width, height);
  context.font = font;
  context.fillText(character, -left, -top);
  const { data } = context.getImageData(0, 0, width, height);
  const alpha = new Uint8Array(width * height);
  for (let at = 0; at < alpha.length; at++) alpha[at] = data[4 * at + 3] ?? 0;
  return alpha;
}

async function pauseIfBusy(): Promise<void> {
  if (performance.now() < taskEnds) return;
  await new Promise((resume) => setTimeout(resume));
  taskEnds = performance.now() + LONGEST_TASK_MS;
}

function join(parts: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
