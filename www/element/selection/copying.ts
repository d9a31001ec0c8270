// Copies the selection from the engine's text, since the DOM holds only the pages near the view.
import { abortError, type ViewerError } from '../../api/errors.js';
import type { Context } from '../context.js';
import { tellOmitted } from '../controls/omission.js';
import { isField } from '../input/focus.js';
import { Scope } from '../scope.js';
import { isDenied } from '../state/navigation.js';
import { readText, textsOf } from '../state/page-texts.js';
import { fetchWhole } from '../state/whole-file.js';
import type { Piece } from '../view/text.js';
import type { Viewport } from '../view/viewport.js';
import { textWithout } from './boxes.js';
import { inOrder, isSame, type Ends } from './positions.js';

/** The text of a selection of up to this many pages is read as soon as it is made, since a copy event cannot wait. */
const MAX_PAGES_AHEAD = 30;

interface Selected {
  ends: Ends;
  /** Only a selection within one page has any. */
  skipped: Piece[];
}

function pagesIn(ends: Ends): number[] {
  const [first, last] = inOrder(ends);
  return Array.from({ length: last.page - first.page + 1 }, (_, index) => first.page + index);
}

/** @returns a function to call whenever the reader has selected something */
export function handleCopying(context: Context, viewport: Viewport, selected: () => Selected | undefined): () => void {
  const { store, frame } = context;
  const { doc, scope } = viewport;
  const page = frame.root.ownerDocument;
  const texts = textsOf(doc);
  let reading: Scope | undefined;

  /** All its pages must have been read. */
  function takeText({ ends, skipped }: Selected): string {
    const [first, last] = inOrder(ends);
    const pages = pagesIn(ends);
    const unread = pages.filter((number) => texts.get(number) === null);
    tellOmitted(context, 'copyOmits', unread, scope);
    const partOf = (number: number): string => {
      const [from, to] = [number === first.page ? first.offset : 0, number === last.page ? last.offset : Infinity];
      return textWithout(texts.get(number) ?? '', from, to, skipped);
    };
    return pages.map(partOf).filter(Boolean).join('\n').trim();
  }

  /** Rejects if the job is cancelled. */
  async function read(selection: Selected, job: Scope): Promise<string> {
    const pages = pagesIn(selection.ends);
    const cancel = (): void => job.end();
    job.onEnd(() => store.state.notice?.cancel === cancel && store.set({ notice: undefined }));
    if (pages.length > MAX_PAGES_AHEAD) await fetchWhole(store);
    for (const [index, number] of pages.entries()) {
      if (job.ended) break;
      store.set({ notice: { word: 'copyProgress', values: { page: index + 1, pages: pages.length }, cancel } });
      await readText(doc, number);
    }
    if (job.ended) throw abortError();
    return takeText(selection);
  }

  async function readThenCopy(selection: Selected, job: Scope): Promise<void> {
    const text = read(selection, job);
    const [, isWritten] = await Promise.all([text, writeWhenRead(text)]);
    // The old command works only for a few seconds after the key press. A second press finds the text ready.
    const isCopied = isWritten || (selected()?.ends === selection.ends && page.execCommand('copy'));
    job.end();
    store.set({ notice: { word: isCopied ? 'copied' : 'copyAgain' } });
  }

  function onCopy(event: ClipboardEvent): void {
    const selection = selected();
    const path = event.composedPath();
    // WebKit sends it to the first thing that is selected, which after Select All may be the toolbar's page field.
    const isTyping = isField(path[0]) && (path[0] as Element).matches(':focus');
    if (isTyping || !event.clipboardData) return;
    const isInside = path.includes(frame.element) && frame.root.contains(path[0] as Node);
    if (isInside && isDenied(store.state, 'copy')) return event.preventDefault();
    if (!selection || isSame(...selection.ends)) return;
    event.preventDefault();
    reading?.end();
    const isReady = pagesIn(selection.ends).every((number) => texts.has(number));
    // Until the text is there the clipboard is emptied, so that an earlier value is never pasted in its place.
    event.clipboardData.setData('text/plain', isReady ? takeText(selection) : '');
    if (isReady) return;
    const job = (reading = new Scope(scope));
    readThenCopy(selection, job).catch(({ code }: ViewerError) => {
      if (!job.ended && code !== 'aborted') store.set({ notice: { word: 'copyUnread' } });
      job.end();
    });
  }

  scope.listen(page, 'copy', onCopy, { capture: true });
  return () => {
    const ends = selected()?.ends;
    const pages = ends && !isSame(...ends) ? pagesIn(ends) : [];
    // A failure is reported when the reader copies, which reads the page again.
    if (pages.length <= MAX_PAGES_AHEAD) for (const number of pages) readText(doc, number).catch(() => undefined);
  };
}

/** Says whether the browser allowed it. Safari must be asked during the key press, with a promise of the text. */
async function writeWhenRead(text: Promise<string>): Promise<boolean> {
  // Safari refuses if the clipboard changes meanwhile, as it does when the copy event ends.
  await new Promise((wake) => setTimeout(wake));
  try {
    const blob = text.then((all) => new Blob([all], { type: 'text/plain' }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}
