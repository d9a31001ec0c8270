import type { Size, Source, Warning } from '../../api/types.js';
import { openDocument } from '../../document/open.js';
import { clamp } from '../clamp.js';
import type { PdfThumbnailElement } from './api.js';

export interface Drawing {
  /** Encoded, so that the browser may drop its pixels while it is off screen. */
  picture: Blob;
  size: Size;
  page: number;
  numPages: number;
  warnings: Warning[];
}

/** Opens a thumbnail's file, draws its page as wide as `pixelsFor` says, and closes the file. */
export async function draw(
  element: PdfThumbnailElement,
  pixelsFor: (page: Size) => number,
  signal: AbortSignal,
): Promise<Drawing> {
  const { httpHeaders, withCredentials, password, watermark } = element;
  const given: Source = element.data || element.src;
  // A response can be read only once, and a thumbnail that grows is drawn again.
  const source = given instanceof Response && !given.bodyUsed ? given.clone() : given;
  const doc = await openDocument(source, { httpHeaders, withCredentials, password, ranges: true, signal });
  try {
    const { numPages, warnings } = doc;
    const page = clamp(element.page, 1, numPages);
    const size = await doc.pageSize(page);
    const picture = await doc.pageImage(page, { width: pixelsFor(size), watermark });
    return { picture, size, page, numPages, warnings };
  } finally {
    await doc.close();
  }
}
