import { ViewerError } from '../api/errors.js';
import type { Doc, PdfOptions } from '../api/types.js';
import type { Handle } from '../engine/handle.js';

export async function toPdf(doc: Doc, handle: Handle, { pages, watermark }: PdfOptions): Promise<Blob> {
  if (doc.format === 'pdf' && handle.bytes && !pages && !watermark) {
    return new Blob([handle.bytes as BlobPart], { type: 'application/pdf' });
  }
  throw new ViewerError('unsupported-browser', 'This build cannot write a PDF.');
}
