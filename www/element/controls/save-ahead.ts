import type { Scope } from '../scope.js';
import type { ViewerStore } from '../state/model.js';

/** A tap starts with one of these, on our button or on the host's. */
const SIGNS_OF_USE = ['touchstart', 'mouseover', 'keydown'];

/**
 * Gets ready for Download once someone uses the page, since a tap's permission to share lasts only seconds. A wide
 * toolbar shows the file's name, which takes the same code.
 */
export function prepareSavingOnUse(store: ViewerStore, host: Element, scope: Scope): void {
  let isAsked = false;
  function prepare(): void {
    if (isAsked) return;
    isAsked = true;
    import('./save.js').then(({ prepareSaving }) => prepareSaving(store, scope)).catch(() => undefined);
  }
  for (const type of SIGNS_OF_USE) scope.listen(host.ownerDocument, type, prepare, { capture: true, passive: true });
  store.watch(['isNarrow'], ({ isNarrow }) => isNarrow || prepare(), scope);
}
