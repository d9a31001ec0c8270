// Printing goes through the host's own page, since phones cannot print a frame.
import type { ViewerError } from '../../api/errors.js';
import type { Size } from '../../api/types.js';
import type { PageRange } from '../api.js';
import type { Context } from '../context.js';
import { tellOmitted } from '../controls/omission.js';
import { toolWords } from '../language/tools.js';
import { Scope } from '../scope.js';
import { hasEdits } from '../state/editor.js';
import type { Notice, ViewerStore } from '../state/model.js';
import { isPageFault } from '../state/page-texts.js';
import { fetchWhole } from '../state/whole-file.js';
import { turned } from '../view/layout.js';
import { PrintJob } from './job.js';
import { addPageStyles, printRules } from './paper.js';
import { askForRange, pagesIn } from './range.js';

const DIALOG_WAIT_MS = 1500;
/** For a longer document the reader is asked which pages, since all are drawn before the browser's dialog opens. */
const MAX_UNASKED_PAGES = 20;

/** A page has one printer, so a new job ends the one before. */
let currentJob: Scope | undefined;

function openDialog(store: ViewerStore, page: Document, scope: Scope): void {
  const view = page.defaultView!;
  // Apps' web views ignore print() without a word.
  const hint = setTimeout(() => store.set({ notice: { word: 'printHint', offersDownload: true } }), DIALOG_WAIT_MS);
  scope.onEnd(() => clearTimeout(hint));
  scope.listen(view, 'beforeprint', () => clearTimeout(hint));
  // A phone says `afterprint` while its dialog is still reading the page, so there the next touch ends the job.
  if (!view.matchMedia('(pointer: coarse)').matches) scope.listen(view, 'afterprint', () => scope.end());
  for (const type of ['touchstart', 'mousedown', 'keydown'])
    scope.listen(view, type, () => scope.end(), { capture: true, passive: true });
  view.print();
}

/** A file that is read by ranges is fetched whole only if most of it is printed. */
async function sizesOf(store: ViewerStore, pages: number[]): Promise<Size[]> {
  const { doc, view } = store.state;
  if (pages.length > doc!.numPages / 2) await fetchWhole(store);
  const sizes: Size[] = [];
  for (const page of pages) {
    const size = doc!.fetchAll ? await doc!.pageSize(page) : store.state.sizes[page - 1];
    sizes.push(turned(size, view.rotation / 90));
  }
  return sizes;
}

/** Skips the pages that cannot be read, unless that is all of them. @returns the numbers of those skipped */
async function drawPages(
  store: ViewerStore,
  job: PrintJob,
  pages: number[],
  sizes: Size[],
  scope: Scope,
): Promise<number[]> {
  const cancel = (): void => scope.end();
  const endProgress = (): unknown => store.state.notice?.cancel === cancel && store.set({ notice: undefined });
  scope.onEnd(endProgress);
  const skipped: number[] = [];
  for (const [index, page] of pages.entries()) {
    if (scope.ended) break;
    store.set({ notice: { word: 'printProgress', values: { page: index + 1, pages: pages.length }, cancel } });
    await job.addPage(page, sizes[index]).catch((error: ViewerError) => {
      if (!isPageFault(error) || job.isFull || skipped.push(page) === pages.length) throw error;
      store.emit('warning', { code: error.code as 'damaged', message: error.message, page });
    });
  }
  endProgress();
  return skipped;
}

function noticeFor({ code, waitingFor }: ViewerError, pages: number[]): Notice {
  if (code === 'network' || waitingFor === 'file') return { word: 'errorNetwork' };
  if (code === 'invalid-edits' || code === 'not-permitted') return { word: 'editsNotSaved' };
  if (code === 'too-large' && pages.length > 1) return { word: 'printTooMany' };
  return { word: 'printFailed', offersDownload: true };
}

/** Prints the open document. The job ends with `parent` at the latest. */
export async function printDocument(context: Context, parent: Scope, given?: PageRange): Promise<void> {
  const { store, frame, language } = context;
  const doc = store.state.doc!;
  const wanted = pagesIn(given ?? {}, doc.numPages);
  if (!wanted) {
    const asked = `${given!.from ?? 1} to ${given!.to ?? doc.numPages}`;
    throw new RangeError(
      `Pages ${asked} cannot be printed. Pages count from 1, and this document has ${doc.numPages}.`,
    );
  }
  language.add(toolWords);
  currentJob?.end();
  const scope = (currentJob = new Scope(parent));
  const pages = given || wanted.length <= MAX_UNASKED_PAGES ? wanted : await askForRange(context, scope);
  if (!pages || scope.ended) return scope.end();

  const { settings, view } = store.state;
  // Not the host's, for which wujie gives the hidden frame that its scripts run in.
  const page = frame.root.ownerDocument;
  try {
    const sizes = await sizesOf(store, pages);
    const edited = hasEdits(store.state.edits) ? await (await store.ask('editor'))?.openEdited(scope) : undefined;
    const job = new PrintJob(edited ?? doc, { watermark: settings.watermark, rotation: view.rotation }, scope);
    scope.onEnd(() => job.sheets.remove());
    await job.prepare(sizes);
    const skipped = await drawPages(store, job, pages, sizes, scope);
    if (scope.ended) return;
    tellOmitted(context, 'printOmits', skipped, parent);
    addPageStyles(page, printRules(sizes), scope);
    page.documentElement.append(job.sheets);
    openDialog(store, page, scope);
  } catch (error) {
    const isCancelled = scope.ended || (error as ViewerError).code === 'aborted';
    scope.end();
    if (isCancelled) return;
    store.set({ notice: noticeFor(error as ViewerError, pages) });
    throw error;
  }
}
