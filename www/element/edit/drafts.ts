// Keeps a viewer's edits while documents come and go, so that nothing typed is lost without a question.
import type { Edits } from '../../api/types.js';
import type { Context } from '../context.js';
import { askBeforeUnload } from '../leaving.js';
import { Scope } from '../scope.js';
import { hasEdits, type Drafts } from '../state/editor.js';
import { sourceOf } from '../state/edits.js';
import { isEqual } from './data.js';
import { Draft } from './draft.js';
import { askAboutLeft } from './left-behind.js';

export class DraftKeeper implements Drafts {
  private current?: Draft;
  /** Those of files that are no longer shown, each with the life of its question. */
  private readonly left = new Map<Draft, Scope>();
  /** The store's `edits`, unless the host has set others since. */
  private published?: Edits;
  private guard?: Scope;

  constructor(private readonly context: Context) {
    const { store } = context;
    // All that is set in one go counts.
    store.watch(['settings', 'entry'], () => void Promise.resolve().then(() => this.leaveIfReplaced()));
    store.watch(['isConnected'], () => this.guardPage());
  }

  /** Edits that the host has set, and that no draft has taken yet. */
  get given(): Edits | undefined {
    const { edits } = this.context.store.state;
    return edits === this.published ? undefined : edits;
  }

  isUnsaved(): boolean {
    return Boolean(this.current?.isUnsaved && this.isShown(this.current));
  }

  markSaved(draft = this.current, edits = draft?.edits): void {
    if (draft) draft.saved = edits!;
    this.guardPage();
  }

  /** The draft of the file that is shown, and whether it has come back after another file. */
  open(): [draft: Draft, hasReturned: boolean] {
    this.leaveIfReplaced();
    if (this.current) return [this.current, false];
    const { given, left, context } = this;
    // It is newer than no edits, and than those that it started from.
    const isNewer = ({ saved }: Draft): boolean => !hasEdits(given) || isEqual(given, saved);
    const kept = [...left.keys()].find((draft) => this.isShown(draft) && isNewer(draft));
    this.current = kept ?? new Draft(sourceOf(context.store.state), context.store.state.entry?.name);
    if (!kept) return [this.current, false];
    left.get(kept)!.end();
    this.publish();
    return [kept, true];
  }

  /** Makes the host's edits those of the current draft. */
  restore(edits: Edits): void {
    this.current!.restore(edits);
    // The host has carried them over, as to a new link for the same file.
    this.left.forEach((question, draft) => {
      if (!isEqual(draft.forHost(), edits)) return;
      this.current!.saved = draft.saved;
      question.end();
    });
  }

  publish(): Edits {
    const edits = (this.published = this.current!.forHost());
    this.context.store.set({ edits });
    this.guardPage();
    return edits;
  }

  private isShown({ source, entry }: Draft): boolean {
    const { state } = this.context.store;
    return source === sourceOf(state) && entry === state.entry?.name;
  }

  private leaveIfReplaced(): void {
    const { current: draft, context, left } = this;
    if (!draft || this.isShown(draft)) return;
    this.current = undefined;
    if (!this.given) context.store.set({ edits: undefined });
    if (context.store.state.tool) {
      context.store.set({ tool: null });
      context.store.emit('toolchange', { tool: null });
    }
    const question = new Scope();
    left.set(draft, question);
    question.onEnd(() => left.delete(draft) && this.guardPage());
    if (draft.isUnsaved) askAboutLeft(context, draft, question);
    // Saved edits are kept only for the way back from an attachment.
    left.forEach((scope, other) => other.isUnsaved || other.source === sourceOf(context.store.state) || scope.end());
  }

  /** Listens only while it must, since that keeps a page out of Firefox's back-forward cache. */
  private guardPage(): void {
    const isAtStake = [this.current, ...this.left.keys()].some((draft) => draft?.isUnsaved);
    this.guard?.end();
    if (isAtStake && this.context.store.state.isConnected) askBeforeUnload((this.guard = new Scope()));
  }
}
