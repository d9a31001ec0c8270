// The line would be idle while the first page is read and painted, so what the facts need is fetched meanwhile.
import type { Doc } from '../api/types.js';
import { handleOf } from '../document/open.js';
import { withEngine } from '../engine/engine.js';
import { startOf } from '../engine/likely-parts.js';
import { fetchInvoiceParts, fetchTextPart } from '../engine/reading-parts.js';
import type { Scope } from './scope.js';

/** A guess from what a PDF leaves uncompressed: it describes no more fonts than it has files for. */
function seemsToEmbedFonts(file: Uint8Array): boolean {
  const text = startOf(file);
  const count = (sign: RegExp): number => text.split(sign).length - 1;
  return count(/\/FontName/) <= count(/\/FontFile/);
}

/** The page's fonts come first. Only the smaller files go by the guess, so a wrong one costs little. */
export async function fetchAhead(doc: Doc, scope: Scope): Promise<void> {
  const { bytes } = handleOf(doc);
  function fetchSmallFiles(): void {
    // If this fails it is asked for again, and reported, when it is needed.
    import('./reading.js').catch(() => undefined);
    fetchTextPart();
  }
  if (doc.format === 'pdf' && bytes && seemsToEmbedFonts(bytes)) fetchSmallFiles();
  await withEngine((engine) => engine.thread.painting);
  if (scope.ended) return;
  fetchSmallFiles();
  fetchInvoiceParts(bytes);
}
