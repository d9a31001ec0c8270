// What is learnt about a document once its first page is on screen. None of it is essential, so failures are quiet.
import type { Doc } from '../../api/types.js';
import { recognition } from '../../engine/recognition/settings.js';
import type { Scope } from '../scope.js';
import type { State, ViewerStore } from './model.js';
import { offeredControls } from './navigation.js';
import { madeOfInvoices } from './sheets.js';

/** A longer document has a sidebar anyway. */
export async function learnContents(store: ViewerStore, doc: Doc): Promise<void> {
  if (doc.numPages > 1) return;
  const lists = await Promise.all([doc.outline().catch(() => []), doc.attachments().catch(() => [])]);
  if (store.state.doc === doc) store.set({ hasContents: lists.some((list) => list.length > 0) });
}

export async function followInvoices(store: ViewerStore, doc: Doc, scope: Scope): Promise<void> {
  if (madeOfInvoices.has(store.state.settings.data as object)) return store.set({ invoices: [] });
  const reading = new AbortController();
  scope.onEnd(() => reading.abort());
  // The first comes early, and spares a long document that is no invoice from being read through.
  let first = await doc.invoice({ recognize: false }).catch((error) => {
    // Without the facts, a conflict between them would go unseen.
    if (error.code === 'asset' && !scope.ended) store.ask('warn', error);
    return null;
  });
  if (scope.ended) return;
  store.set({ invoices: first ? [first] : [] });
  if (recognition.settings) {
    // What the QR code says is shown meanwhile, and stays if this fails. The document then warns of that.
    const recognized = await doc.invoice({ signal: reading.signal }).catch(() => null);
    if (scope.ended) return;
    if (recognized && JSON.stringify(recognized) !== JSON.stringify(first))
      store.set({ invoices: [(first = recognized)] });
  }
  let isAsked = false;
  async function readAll(state: State): Promise<void> {
    if (isAsked || !first || !(state.facts || offeredControls(state).includes('facts'))) return;
    isAsked = true;
    const invoices = await doc.invoices({ signal: reading.signal, shownOnly: true }).catch(() => null);
    if (scope.ended) return;
    if (!invoices) store.set({ mayHaveMoreInvoices: true });
    else if (invoices.length > 1) store.set({ invoices });
  }
  store.watch(['settings', 'facts'], readAll, scope);
}
