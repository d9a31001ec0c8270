// Editing one open document: what is allowed, what is shown, and the one way to change it.
import type { Editability, Edits, FormField, Mark, Place, SignatureEffect } from '../../api/types.js';
import type { Context } from '../context.js';
import type { Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import { hasEdits } from '../state/editor.js';
import { listIn } from '../state/navigation.js';
import { Store } from '../state/store.js';
import { fractionsOf } from '../view/destinations.js';
import type { Viewport } from '../view/viewport.js';
import { faultIn, forbiddenIn } from './check.js';
import { isEqual, withMark } from './data.js';
import { ask } from './dialog.js';
import type { Change, Draft } from './draft.js';
import type { DraftKeeper } from './drafts.js';
import { boundsOf } from './geometry.js';
import { encodePictures, tidied } from './tidy.js';

/** What the `editable` attribute may list. */
export type Kind = 'forms' | 'ink' | 'stamp' | 'note';
type Subject = 'fields' | 'marks';

export const KIND_OF: Record<Mark['type'], Kind> = {
  ink: 'ink',
  image: 'stamp',
  text: 'note',
  note: 'note',
  highlight: 'note',
};

const EFFECT_WORDS: Record<SignatureEffect, Word> = {
  amended: 'signedAmended',
  invalidated: 'signedInvalidated',
  dropped: 'signedDropped',
};

export interface Work {
  /** The draft's edits, or what they will be if the stroke or the drag in hand is finished. */
  shown: Edits;
  /** The `editable` attribute. */
  editable: string;
  /** The index of a mark. */
  selected?: number;
  /** Present while the selected mark is typed in. It is the `run` of that typing. */
  typing?: object;
  /** Of the pen, the pad and new text. */
  color: string;
  /** Whether the reader has been told of required fields, so that the empty ones stand out. */
  showsMissing?: boolean;
  /** Whether the edits that the host gave last could not be used. */
  wereRefused?: boolean;
}

export class Session {
  readonly work: Store<Work, object, object>;
  readonly draft: Draft;
  readonly scope: Scope;
  private asking?: Promise<boolean>;

  constructor(
    readonly context: Context,
    readonly viewport: Viewport,
    readonly drafts: DraftKeeper,
    readonly fields: FormField[],
    readonly rights: Editability,
  ) {
    const { store } = context;
    this.scope = viewport.scope;
    const [draft, hasReturned] = drafts.open();
    this.draft = draft;
    this.draft.secrets = new Set(fields.filter(({ password }) => password).map(({ name }) => name));
    this.work = new Store<Work, object, object>({ shown: this.edits, editable: '', color: '#000000' }, () => true);
    store.watch(['settings'], ({ settings: { editable } }) => this.work.set({ editable }), this.scope);
    if (hasReturned && hasEdits(this.edits)) this.announce();
    else this.takeGiven();
    // Edits that come with a new source are not for this document.
    store.watch(['edits'], () => void Promise.resolve().then(() => this.takeGiven()), this.scope);
  }

  get edits(): Edits {
    return this.draft.edits;
  }

  isOn(kind: Kind): boolean {
    return listIn(this.work.state.editable).includes(kind);
  }

  isPermitted(kind: Kind): boolean {
    return kind === 'forms' ? this.rights.canFill : this.rights.canMark;
  }

  may(kind: Kind): boolean {
    return this.isOn(kind) && this.isPermitted(kind);
  }

  /** Whether a change needs no question, or none any more. */
  isAgreed(subject: Subject): boolean {
    const effect = this.rights.signatureEffects?.[subject];
    return !effect || this.draft.agreed.has(effect) || this.draft.agreed.has('invalidated');
  }

  /** Tells the reader, once, what a change will do to the file's digital signatures. */
  async agree(subject: Subject): Promise<boolean> {
    if (this.isAgreed(subject)) return true;
    const effect = this.rights.signatureEffects![subject];
    const question = { title: 'signedTitle', text: EFFECT_WORDS[effect], yes: 'changeAnyway' } as const;
    this.asking ??= ask(this.context, this.scope, question).then((agrees) => {
      this.asking = undefined;
      return agrees && Boolean(this.draft.agreed.add(effect));
    });
    return (await this.asking) && this.isAgreed(subject);
  }

  change(change: Change): void {
    if (this.scope.ended) return;
    const subject = change.edits.marks === this.edits.marks ? 'fields' : 'marks';
    if (isEqual(change.edits, this.edits)) return this.show();
    if (!this.isAgreed(subject))
      return void this.agree(subject).then((agrees) => (agrees ? this.change(change) : this.show()));
    this.draft.change(change);
    this.announce();
  }

  /** Replaces a mark, adds one at the end, or without a mark removes it. */
  changeMark(index: number, mark?: Mark, run?: object): void {
    const placed = mark ?? this.edits.marks[index];
    const place = placed && { page: placed.page, rect: boundsOf(placed) };
    this.change({ edits: withMark(this.edits, index, mark), place, run });
  }

  /** Shows a mark that is not yet among the edits, or with no arguments just the edits again. */
  show(index?: number, mark?: Mark): void {
    this.work.set({ shown: mark ? withMark(this.edits, index!, mark) : { ...this.edits } });
  }

  select(selected?: number, typing?: object): void {
    this.work.set({ selected, typing });
  }

  /** A mark's element, if its page is in the DOM. */
  boxOf(index: number): HTMLElement | null {
    return this.viewport.sheet.querySelector(`[data-mark="${index}"]`);
  }

  focusMark(index: number): void {
    this.boxOf(index)?.focus({ preventScroll: true });
  }

  step(direction: 'undo' | 'redo'): void {
    this.select();
    const step = this.draft.step(direction);
    if (!step) return;
    this.announce();
    if (step.place) this.reveal(step.place);
  }

  /** Scrolls to a place unless most of it is in view. Its page is in the DOM afterwards. */
  reveal({ page, rect }: Place): void {
    const { viewport } = this;
    if (viewport.visibilityOf(page - 1, fractionsOf(rect, viewport.sizes[page - 1])).share < 0.9)
      this.context.store.ask('goTo', { page, area: rect });
  }

  /** Takes the edits that the host has set, if any. The same ones again, as a framework sends them, change nothing. */
  takeGiven(): void {
    const { drafts, draft, context, viewport } = this;
    const { given } = drafts;
    if (this.scope.ended || (!given && context.store.state.edits)) return;
    if (given && !isEqual(given, draft.forHost())) {
      const edits = tidied(given, this.fields);
      // Until a large file is here whole, the sizes of its pages are guesses.
      const sizes = viewport.doc.fetchAll ? undefined : viewport.sizes;
      const message = faultIn(edits, viewport.doc.numPages, this.fields, sizes) ?? forbiddenIn(edits, this.rights);
      this.work.set({ selected: undefined, typing: undefined, wereRefused: Boolean(message) });
      if (message) {
        console.warn(message);
        drafts.publish();
        return void context.store.emit('warning', { code: 'invalid-edits', message });
      }
      drafts.restore(edits);
      void encodePictures(edits).then((hasAny) => hasAny && !this.scope.ended && !drafts.given && drafts.publish());
      this.show();
    }
    drafts.publish();
  }

  private announce(): void {
    const { undo, redo } = this.draft.steps;
    const edits = this.drafts.publish();
    this.show();
    this.context.store.emit('edit', { edits, canUndo: undo.length > 0, canRedo: redo.length > 0 });
  }
}
