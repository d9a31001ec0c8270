// The pictures behind the guide's "Save as picture".
import type { Doc } from '../../api/types.js';
import { hasPagesByName } from '../../document/endings.js';
import { openDocument } from '../../document/open.js';
import type { Pictures } from '../../download/guide/content.js';

const WIDTH = 1600;

export function picturesOf(doc: Doc, first: number, watermark: string): () => Promise<Pictures> {
  return async () => ({ count: doc.numPages, first, draw: (page) => doc.pageImage(page, { width: WIDTH, watermark }) });
}

/** Of a file that is not on screen. It is opened for each picture, since nothing tells when the guide is done with it. */
export function picturesOfFile(
  name: string,
  file: Uint8Array | Blob,
  watermark: string,
  password?: string,
): (() => Promise<Pictures>) | undefined {
  async function withDoc<T>(use: (doc: Doc) => T | Promise<T>): Promise<T> {
    const doc = await openDocument(file, { accept: ['xml', 'image'], password });
    try {
      return await use(doc);
    } finally {
      await doc.close();
    }
  }
  const draw = (page: number): Promise<Blob> => withDoc((doc) => doc.pageImage(page, { width: WIDTH, watermark }));
  return hasPagesByName(name) ? () => withDoc((doc) => ({ count: doc.numPages, first: 1, draw })) : undefined;
}
