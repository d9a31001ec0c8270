import { abortError } from '../api/errors.js';
import type { Doc, PdfOptions } from '../api/types.js';
import { writeDraft } from '../engine/draft.js';
import type { withEngine } from '../engine/engine.js';
import type { Handle } from '../engine/handle.js';

export async function toPdf(doc: Doc, handle: Handle, run: typeof withEngine, options: PdfOptions): Promise<Blob> {
  const { signal, onProgress } = options;
  const { bytes } = handle;
  const watermark = String(options.watermark ?? '').trim();
  if (signal?.aborted) throw abortError();
  if (doc.format === 'pdf' && bytes && !options.pages && !watermark) {
    const isPlain = String.fromCharCode(...bytes.subarray(0, 5)) === '%PDF-';
    const own = isPlain ? bytes : await ownBytes(bytes, run);
    onProgress?.({ loaded: doc.numPages, total: doc.numPages });
    return new Blob([own as BlobPart], { type: 'application/pdf' });
  }

  const pages = choosePages(doc, options.pages);
  return writeDraft(run, async ({ id, engine, append }) => {
    await engine.call({ name: 'start_pdf', args: [id] });
    // A call for each page leaves room for tiles in between.
    for (const [done, page] of pages.entries()) {
      append(await handle.call('write_page', [page - 1, id, watermark], { signal, retry: done === 0 }));
      onProgress?.({ loaded: done + 1, total: pages.length });
    }
    append(await handle.call('finish_pdf', [id], { signal }));
  });
}

/** A file out of the base64 that it was delivered in. */
export async function ownBytes(delivered: Uint8Array, run: typeof withEngine): Promise<Uint8Array> {
  return (await run((engine) => engine.call({ name: 'own_bytes', args: [delivered] }))).bytes;
}

function choosePages({ numPages }: Doc, pages?: number[]): number[] {
  if (!pages) return Array.from({ length: numPages }, (_, index) => index + 1);
  if (!Array.isArray(pages) || pages.length === 0) throw new RangeError('`pages` is a list of at least one page.');
  for (const page of pages) {
    if (!Number.isInteger(page) || page < 1 || page > numPages)
      throw new RangeError(`There is no page ${page}. Pages count from 1, and this document has ${numPages}.`);
  }
  return [...pages];
}
