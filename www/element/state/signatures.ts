// Checks a document's signatures once its first page is on screen, and records it when the check could not run.
import type { Signature } from '../../api/signature.js';
import type { Doc } from '../../api/types.js';
import { handleOf } from '../../document/open.js';
import type { Scope } from '../scope.js';
import type { ViewerStore } from './model.js';
import { fetchWhole, onceWhole } from './whole-file.js';

/** A signed file that is read by ranges is fetched whole for the check. Above this size the reader is asked first. */
const MAX_UNASKED_BYTES = 32 * 1024 * 1024;

export const isAltered = (signatures: Signature[] = []): boolean =>
  signatures.some(({ status }) => status === 'altered');

export function followSignatures(store: ViewerStore, doc: Doc, scope: Scope): void {
  /** The roots of the last check that was started, as JSON. */
  let asked: string | undefined;
  // A copy, since a framework's proxy cannot go to the worker.
  const currentRoots = (): string[] => ([] as string[]).concat(store.state.settings.roots ?? []);

  function giveUp(why: 'failed' | 'large', run: () => Promise<void>): void {
    if (!scope.ended) store.set({ pendingCheck: { why, run } });
  }

  async function check(): Promise<void> {
    const roots = currentRoots();
    const question = (asked = JSON.stringify(roots));
    store.set({ pendingCheck: undefined });
    try {
      const signatures = await doc.signatures({ roots }).catch((error) => {
        // Roots that cannot be read are the developer's to mend, and must not hide an altered file.
        if (roots.length === 0 || scope.ended) throw error;
        console.warn(error.message);
        return doc.signatures();
      });
      if (scope.ended || question !== asked) return;
      store.set({ signatures });
    } catch {
      if (question === asked) giveUp('failed', check);
    }
  }

  /** A large fetch shows its progress, and can be cancelled. */
  async function fetchAndCheck(isLarge: boolean): Promise<void> {
    store.set({ pendingCheck: undefined });
    try {
      if (!isLarge) await doc.fetchAll!();
      if (!scope.ended) await fetchWhole(store);
    } catch (error) {
      const wasCancelled = (error as { code?: string }).code === 'aborted';
      return giveUp(wasCancelled ? 'large' : 'failed', () => fetchAndCheck(isLarge));
    }
    if (!scope.ended && asked === undefined) await check();
  }

  async function fetchIfSigned(): Promise<void> {
    store.set({ pendingCheck: undefined });
    const isLarge = store.state.file!.bytes.length > MAX_UNASKED_BYTES;
    const answer = await handleOf(doc)
      .call('looks_signed', [])
      .catch(() => giveUp('failed', fetchIfSigned));
    if (!answer?.value || scope.ended || asked !== undefined) return;
    return isLarge ? giveUp('large', () => fetchAndCheck(true)) : fetchAndCheck(false);
  }

  onceWhole(store, scope, () =>
    store.watch(['settings'], () => JSON.stringify(currentRoots()) !== asked && void check(), scope),
  );
  if (asked === undefined && !scope.ended) void fetchIfSigned();
}
