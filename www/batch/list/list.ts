// Puts one list together.
import { h, watchSize } from '../../element/dom.js';
import { Frame } from '../../element/frame.js';
import { invoiceWords } from '../../element/language/invoice.js';
import { laterWords } from '../../element/language/later.js';
import type { Scope } from '../../element/scope.js';
import { Store } from '../../element/state/store.js';
import { LIST_DEFAULTS } from './api.js';
import { createFoot, createStatus, createTopBar } from './bars.js';
import { answerExports } from './exports.js';
import { createInvitation } from './dropping.js';
import styles from './list.css?text';
import type { Context, ListStore } from './model.js';
import { createOptions } from './options.js';
import { answerPile } from './pile.js';
import { createPreview } from './preview.js';
import { createTable } from './table.js';
import { listWords, type ListWord } from './words.js';

/** Below this there is no room for the viewer beside the list. */
const NARROW_WIDTH = 860;
/** The widths of the list from which it has a column for the date, and one for the number. */
const [DATE_WIDTH, NUMBER_WIDTH] = [480, 700];

export interface List extends Context {
  /** Follows the page around it for as long as `scope` lasts. */
  connect(scope: Scope): void;
}

export function createList(host: HTMLElement): List {
  const store: ListStore = new Store(
    {
      settings: { ...LIST_DEFAULTS, files: undefined, httpHeaders: undefined, save: undefined, strings: undefined },
      entries: [],
      rows: [],
      unticked: new Set(),
      isNarrow: false,
      isPreviewing: false,
      showsOptions: false,
    },
    (name, detail, cancelable) => host.dispatchEvent(new CustomEvent(name, { detail, cancelable })),
  );
  const frame = new Frame<ListWord>(host);
  const context: Context = { store, frame, language: frame.language };
  for (const words of [listWords, invoiceWords, laterWords]) frame.language.add(words);
  answerPile(store);
  answerExports(context);

  const { invitation, choose } = createInvitation(context);
  const parts = [createTopBar(context, choose), createOptions(context), createTable(context), createFoot(context)];
  const side = h('div.side', {}, ...parts);
  const split = h('div.split', {}, side, createPreview(context));

  function dress(): void {
    frame.dress(store.state.settings);
    frame.addStyles(styles);
    measure();
  }

  function measure(): void {
    const { offsetWidth: width, classList } = frame.element;
    if (width === 0) return;
    const isNarrow = width < NARROW_WIDTH;
    classList.toggle('narrow', isNarrow);
    if (isNarrow !== store.state.isNarrow) store.set({ isNarrow, isPreviewing: false });
    const ownWidth = isNarrow ? width : side.offsetWidth;
    classList.toggle('dated', ownWidth >= DATE_WIDTH);
    classList.toggle('numbered', ownWidth >= NUMBER_WIDTH);
  }

  store.watch(['entries'], ({ entries }) => {
    const hadFocus = frame.root.activeElement !== null;
    [invitation.hidden, split.hidden] = [entries.length > 0, entries.length === 0];
    measure();
    // The button that had the focus has just gone.
    if (hadFocus && !(frame.root.activeElement as HTMLElement | null)?.offsetParent)
      (entries.length > 0 ? side : invitation).querySelector('button')!.focus();
  });

  return {
    ...context,
    connect(scope) {
      // Not sooner, or the viewer would ask for the language of an element that is still being constructed.
      if (!split.parentNode) frame.element.prepend(invitation, split, createStatus(context));
      store.watch(['settings'], dress, scope);
      frame.watchSurroundings(scope, dress);
      watchSize(scope, frame.element, measure);
    },
  };
}
