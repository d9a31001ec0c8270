// What is learnt about a document once its first page is on screen. None of it is essential, so failures are quiet.
import type { Doc, Invoice } from '../../api/types.js';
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

/** The current invoice while the page is one of its own; else the first on that page, or the last before it. */
function invoiceInView({ invoices = [], invoice, page }: State): Invoice | undefined {
  const startsBy = (one: Invoice): boolean => (one.page ?? 1) <= page;
  const covers = (one?: Invoice): boolean => Boolean(one && startsBy(one) && (one.lastPage ?? one.page ?? 1) >= page);
  if (covers(invoice) && invoices.includes(invoice!)) return invoice;
  return invoices.find(covers) ?? invoices.filter(startsBy).pop() ?? invoices[0];
}

/** Of those that start on the current page, the one in which the host's first highlight lies. */
function highlightedInvoice({ invoices = [], page, settings }: State): Invoice | undefined {
  const mark = settings.highlights?.[0];
  if (Number(mark?.page) !== page || !Array.isArray(mark!.rect)) return undefined;
  const [left, top, right, bottom] = mark!.rect;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return invoices.find(
    ({ page: first, rect }) => first === page && rect && x >= rect[0] && y >= rect[1] && x < rect[2] && y < rect[3],
  );
}

export async function followInvoices(store: ViewerStore, doc: Doc, scope: Scope): Promise<void> {
  if (madeOfInvoices.has(store.state.settings.data as object)) return store.set({ invoices: [] });
  const reading = new AbortController();
  scope.onEnd(() => reading.abort());
  let highlighted: Invoice | undefined;
  function choose(state: State): void {
    // A highlight chooses once, so that the reader can still step to another.
    const isNew = highlighted !== (highlighted = highlightedInvoice(state));
    store.set({ invoice: (isNew && highlighted) || invoiceInView(state) });
  }
  store.watch(['invoices', 'page', 'settings'], choose, scope);
  // The first comes early, and spares a long document that is no invoice from being read through.
  const first = await doc.invoice().catch((error) => {
    // Without the facts, a conflict between them would go unseen.
    if (error.code === 'asset' && !scope.ended) store.ask('warn', error);
    return null;
  });
  if (scope.ended) return;
  store.set({ invoices: first ? [first] : [] });
  let isAsked = false;
  async function readAll(state: State): Promise<void> {
    if (isAsked || !first || !(state.facts || offeredControls(state).includes('facts'))) return;
    isAsked = true;
    const invoices = await doc.invoices({ signal: reading.signal, shownOnly: true }).catch(() => []);
    if (!scope.ended && invoices.length > 1) store.set({ invoices });
  }
  store.watch(['settings', 'facts'], readAll, scope);
}
