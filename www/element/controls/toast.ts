import type { Context } from '../context.js';
import { h } from '../dom.js';
import { laterWords } from '../language/later.js';
import { toolWords } from '../language/tools.js';
import type { Word } from '../language/words.js';
import type { Notice } from '../state/model.js';
import { mayOfferOriginal } from '../state/original.js';
import css from './toast.css?text';

const SHORT_MS = 1800;
const LONG_MS = 8000;

const served = new WeakSet<Context>();

/** From the first call on, shows the store's notice over the pages. */
export function showNotices(context: Context): void {
  if (served.has(context)) return;
  served.add(context);
  const { store, frame, language, body } = context;
  const status = frame.element.appendChild(h('div.unseen', { role: 'status' }));
  let shown: { notice: Notice; toast: HTMLElement } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  frame.addStyles(css);
  language.add(laterWords);
  language.add(toolWords);

  /** Notices about printing send the reader to the download, which may not be on offer. */
  const wordOf = ({ word, offersDownload }: Notice): Word =>
    offersDownload && !mayOfferOriginal(store.state) ? 'printElsewhere' : word;

  function create(notice: Notice): HTMLElement {
    const { values, cancel } = notice;
    const word = wordOf(notice);
    const offersDownload = notice.offersDownload && mayOfferOriginal(store.state);
    const button = cancel
      ? language.textButton('cancel', cancel)
      : offersDownload && language.textButton('download', () => store.ask('press', 'download'));
    // A screen reader misses what a live region holds when it is added.
    requestAnimationFrame(() => (status.textContent = language.say(word, values)));
    return body.appendChild(h('div.toast', {}, h('p'), button));
  }

  store.watch(['notice'], ({ notice }) => {
    clearTimeout(timer);
    // Progress changes only the words, so that Cancel stays under the finger.
    const kept = notice?.cancel && notice.cancel === shown?.notice.cancel ? shown.toast : shown?.toast.remove();
    shown = notice && { notice, toast: kept ?? create(notice) };
    if (!notice) return;
    language.text(shown!.toast.firstElementChild!, wordOf(notice), notice.values);
    const withdraw = (): void => store.set({ notice: undefined });
    if (!notice.cancel) timer = setTimeout(withdraw, notice.word === 'copied' ? SHORT_MS : LONG_MS);
  });
}
