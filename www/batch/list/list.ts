// Puts one list together.
import { planDownload } from '../../download/index.js';
import { h, watchSize } from '../../element/dom.js';
import { Frame } from '../../element/frame.js';
import { invoiceWords } from '../../element/language/invoice.js';
import { laterWords } from '../../element/language/later.js';
import type { Scope } from '../../element/scope.js';
import { Store } from '../../element/state/store.js';
import { LIST_DEFAULTS } from './api.js';
import { createFoot, createTopBar } from './bars.js';
import { answerCounting } from './counting.js';
import { answerExports } from './exports.js';
import { createInvitation } from './dropping.js';
import { askBeforeLeaving, closeViewerOnBack } from './leaving.js';
import styles from './list.css?text';
import type { Context, ListStore } from './model.js';
import { createOptions } from './options.js';
import { answerPile } from './pile.js';
import { createPreview } from './preview.js';
import { createStatus } from './status.js';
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
      settings: {
        ...LIST_DEFAULTS,
        files: undefined,
        rules: undefined,
        httpHeaders: undefined,
        save: undefined,
        strings: undefined,
      },
      rows: [],
      added: [],
      removals: [],
      works: [],
      isUnsaved: false,
      isCorrecting: false,
      cannotSave: false,
      isNarrow: false,
      isPreviewing: false,
      showsOptions: false,
    },
    (name, detail, cancelable) => host.dispatchEvent(new CustomEvent(name, { detail, cancelable })),
  );
  const frame = new Frame<ListWord>(host);
  const context: Context = { store, frame, language: frame.language };
  for (const words of [listWords, invoiceWords, laterWords]) frame.language.add(words);
  answerCounting(context);
  answerPile(context);
  answerExports(context);

  const { invitation, choose } = createInvitation(context);
  const parts = [createTopBar(context, choose), createOptions(context), createTable(context), createFoot(context)];
  const side = h('div.side', {}, ...parts);
  const split = h('div.split', {}, side, createPreview(context));

  const appNote = frame.language.text(h('p.app-note', { role: 'note' }), 'cannotSave');
  store.watch(['cannotSave'], ({ cannotSave }) => (appNote.hidden = !cannotSave));
  let countedUnder: string | undefined;

  function dress(): void {
    frame.dress(store.state.settings);
    frame.addStyles(styles);
    measure();
    // The marks depend on both. A framework may set equal rules at every render.
    const terms = JSON.stringify([frame.language.tag, store.state.settings.rules]);
    if (countedUnder !== (countedUnder = terms)) void store.ask('count');
  }

  /** If the plan does not load, the guide still explains when a file is saved. */
  async function learnWhetherAppSaves(): Promise<void> {
    const mayBeApp = !store.state.settings.save && /Mobile|Android|iPad/.test(navigator.userAgent);
    const plan = mayBeApp ? await planDownload().catch(() => undefined) : undefined;
    store.set({ cannotSave: plan?.strategy === 'guide' && !store.state.settings.save });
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

  store.watch(['rows'], ({ rows }) => {
    const hadFocus = frame.root.activeElement !== null;
    [invitation.hidden, split.hidden] = [rows.length > 0, rows.length === 0];
    measure();
    // The button that had the focus has just gone.
    if (hadFocus && !(frame.root.activeElement as HTMLElement | null)?.offsetParent)
      (rows.length > 0 ? side : invitation).querySelector('button')!.focus();
  });

  return {
    ...context,
    connect(scope) {
      // Not sooner, or the viewer would ask for the language of an element that is still being constructed.
      if (!split.parentNode) frame.element.prepend(appNote, invitation, split, createStatus(context));
      store.watch(['settings'], dress, scope);
      store.watch(['settings'], () => void learnWhetherAppSaves(), scope);
      askBeforeLeaving(store, scope);
      closeViewerOnBack(store, scope);
      frame.watchSurroundings(scope, dress);
      watchSize(scope, frame.element, measure);
    },
  };
}
