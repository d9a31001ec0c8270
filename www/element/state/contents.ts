import type { Doc } from '../../api/types.js';
import type { ViewerStore } from './model.js';

/** Finds out which of the optional controls a document has a use for. None of it is essential. */
export async function learnContents(store: ViewerStore, doc: Doc): Promise<void> {
  const [invoice, ...lists] = await Promise.all([
    doc.invoice().catch(() => null),
    ...(doc.numPages > 1 ? [] : [doc.outline().catch(() => []), doc.attachments().catch(() => [])]),
  ]);
  if (store.state.doc === doc) store.set({ invoice, hasContents: lists.some((list) => list.length > 0) });
}
