// Keeps the reader's work from being lost to Back, or to leaving the page.
import { askBeforeUnload } from '../../element/leaving.js';
import type { Scope } from '../../element/scope.js';
import type { ListStore } from './model.js';

/** The key that marks our entry in the history. */
const OURS = 'invoiceListPreview';

export function askBeforeLeaving(store: ListStore, scope: Scope): void {
  const hasRows = (): boolean => store.state.rows.length > 0;
  // Only while it is needed, since the listener keeps a page out of Firefox's back-forward cache.
  store.during('isUnsaved', (_, unsaved) => askBeforeUnload(unsaved, hasRows), scope);
}

/**
 * While the viewer covers the list, the history has one more entry, so that Back closes the viewer. The entry has the
 * page's own address and state, and the page's router is told of neither its coming nor its going.
 */
export function closeViewerOnBack(store: ListStore, scope: Scope): void {
  /** The address at which our entry was added, for as long as it is there. */
  let addedAt: string | undefined;
  let isGoingBack = false;
  const isOnOurs = (): boolean => Boolean(history.state?.[OURS]);

  function follow(): void {
    const isCovered = store.state.isNarrow && store.state.isPreviewing;
    if (isGoingBack || isCovered === (addedAt !== undefined)) return;
    if (isCovered) {
      addedAt = location.href;
      // Routers replace `history.pushState` with one that navigates.
      if (!isOnOurs()) History.prototype.pushState.call(history, { ...history.state, [OURS]: true }, '');
    } else if (isOnOurs()) {
      isGoingBack = true;
      history.back();
    } else addedAt = undefined;
  }

  function onBack(event: PopStateEvent): void {
    if (addedAt !== location.href || isOnOurs()) return;
    event.stopImmediatePropagation();
    const wasAsked = isGoingBack;
    [addedAt, isGoingBack] = [undefined, false];
    if (wasAsked) follow();
    else store.set({ isPreviewing: false, sheets: undefined });
  }

  scope.listen(window, 'popstate', onBack, { capture: true });
  store.watch(['isNarrow', 'isPreviewing'], follow, scope);
}
