import type { ViewerError } from '../../api/errors.js';
import type { Doc } from '../../api/types.js';

/** Whether a failure is the fault of one page, so that the others are still worth reading. */
export const isPageFault = ({ code }: ViewerError): boolean => code === 'damaged' || code === 'too-large';

/** By page number. Null stands for a page that cannot be read, and '' for one that has no text. */
export type PageTexts = Map<number, string | null>;

const known = new WeakMap<Doc, PageTexts>();

/** The pages whose text has been read so far. */
export function textsOf(doc: Doc): PageTexts {
  if (!known.has(doc)) known.set(doc, new Map());
  return known.get(doc)!;
}

export async function readText(doc: Doc, page: number): Promise<string | null> {
  const texts = textsOf(doc);
  if (!texts.has(page)) {
    const text = await doc.text(page).catch((error) => (isPageFault(error) ? null : Promise.reject(error)));
    texts.set(page, text);
  }
  return texts.get(page)!;
}
