// The element's side of downloading: its settings, its event and its feedback.
import type { ViewerError } from '../../api/errors.js';
import type { Attachment, Doc, Invoice, Source } from '../../api/types.js';
import { opensByName } from '../../document/endings.js';
import type { LoadedFile } from '../../document/source.js';
import { within } from '../../assets/timing.js';
import type { FromViewer } from '../../download/delivery.js';
import { download, filenameFrom, prepare } from '../../download/saving.js';
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import type { ViewerDownloadOptions } from '../api.js';
import type { Context } from '../context.js';
import { checkWords } from '../language/checks.js';
import { Scope } from '../scope.js';
import { hasEdits } from '../state/editor.js';
import type { Attempt, State, ViewerStore } from '../state/model.js';
import { hasPdfCopy } from '../state/navigation.js';
import { mayOfferOriginal } from '../state/original.js';
import { isAltered } from '../state/signatures.js';
import { fetchWhole } from '../state/whole-file.js';
import { picturesOf, picturesOfFile } from './pictures.js';

/** A tap is good for about five seconds in WebKit, and the name must not use them up. */
const NAME_WAIT_MS = 1000;

function nameOf(invoice?: Invoice | null, count = 1): string | undefined {
  const name = invoice && [invoice.date, invoice.seller, invoice.total].filter(Boolean).join('_');
  return name ? name + (count > 1 ? `(+${count - 1})` : '') : undefined;
}

function giveUp(store: ViewerStore, error: unknown): null {
  if ((error as ViewerError).code === 'aborted') return null;
  store.set({ notice: { word: 'downloadFailed' } });
  throw error;
}

export async function handOver(
  { store, frame, language }: Context,
  source: Source,
  options: DownloadOptions,
  fromViewer: FromViewer,
): Promise<DownloadResult | null> {
  const { save, strings, guideActions, miniProgramPage } = store.state.settings;
  const shared: DownloadOptions = {
    save,
    actions: guideActions,
    miniProgramPage: miniProgramPage || undefined,
    lang: language.tag,
    theme: frame.isDark ? 'dark' : 'light',
    texts: strings?.guide,
  };
  try {
    const result = await download(source, { ...shared, ...options }, fromViewer);
    // The guide and its notices lie in the page, which a full screen would hide.
    if (result.strategy !== 'host' && result.strategy !== 'share') store.set({ fullscreen: false });
    return result;
  } catch (error) {
    return giveUp(store, error);
  }
}

/** How to reach the file that the viewer was given. */
const linksOf = ({ settings: { publicUrl, httpHeaders, withCredentials } }: State): DownloadOptions => ({
  publicUrl: publicUrl || undefined,
  httpHeaders,
  withCredentials,
});

/** That file, as the container of an attachment. */
function containerOf(state: State): FromViewer['container'] {
  const { attempt, file, settings } = state;
  const options = { ...linksOf(state), filename: settings.filename };
  return attempt && mayOfferOriginal(state) ? { source: attempt.source, options, loaded: file } : undefined;
}

/** The name that the file came with, if any. */
async function deliveredName({ name, contentDisposition, url, finalUrl }: LoadedFile): Promise<string | undefined> {
  const named = [url, finalUrl].find((address) => address && opensByName(address.replace(/[?#].*/, '')));
  return (
    name || (/filename/i.test(contentDisposition ?? '') || named ? filenameFrom(contentDisposition, named) : undefined)
  );
}

/** A PDF's name, from that of the file that it was made of. */
export const pdfName = (name?: string): string | undefined =>
  name && `${opensByName(name) ? name.replace(/\.\w+$/, '') : name}.pdf`;

/** With the guide, nothing has been saved yet. */
export const wasHandedOver = (result: DownloadResult | null): boolean =>
  Boolean(result && result.strategy !== 'guide' && result.strategy !== 'system-browser');

/** Gets ready for a tap on Download, and tells the store the file's name. */
export async function prepareSaving(store: ViewerStore, scope: Scope): Promise<void> {
  const { entry, file } = store.state;
  prepare();
  if (scope.ended) return;
  const delivered = await deliveredName(entry ?? file!);
  store.watch(
    ['settings'],
    ({ settings }) => store.set({ name: entry?.name || settings.filename || delivered }),
    scope,
  );
}

async function firstInvoice({ state }: ViewerStore): Promise<Invoice | null | undefined> {
  const { doc, invoices } = state;
  if (!doc || invoices) return invoices?.[0];
  // Without the invoice the file only gets a plainer name.
  return within(NAME_WAIT_MS, doc.invoice()).catch(() => null);
}

/** Shows its progress, which can be cancelled. */
export async function writePdf(store: ViewerStore, doc: Doc, parent: Scope): Promise<Blob> {
  const [scope, writing] = [new Scope(parent), new AbortController()];
  const cancel = (): void => scope.end();
  scope.onEnd(() => writing.abort());
  scope.onEnd(() => store.state.notice?.cancel === cancel && store.set({ notice: undefined }));
  const onProgress = ({ loaded: page, total: pages }: { loaded: number; total: number }): unknown =>
    page < pages && !scope.ended && store.set({ notice: { word: 'pdfProgress', values: { page, pages }, cancel } });
  try {
    return await doc.toPdf({ watermark: store.state.settings.watermark, signal: writing.signal, onProgress });
  } finally {
    scope.end();
  }
}

async function saveCopy(
  context: Context,
  attempt: Attempt,
  options: DownloadOptions,
  pictures: FromViewer['pictures'],
): Promise<DownloadResult | null> {
  const { store, language } = context;
  const { doc, error, entry, file, settings } = store.state;
  let copy: Blob;
  try {
    if (!doc) throw error;
    copy = await writePdf(store, doc, attempt.scope);
  } catch (cause) {
    return giveUp(store, cause);
  }
  const name = options.filename ?? (await deliveredName(entry ?? file!).catch(() => undefined));
  const result = await handOver(context, copy, { ...options, filename: pdfName(name) }, { isCopy: true, pictures });
  if (wasHandedOver(result) && (doc.format !== 'pdf' || settings.watermark)) {
    language.add(checkWords);
    // If the check cannot run, the strip says so.
    const signatures = store.state.signatures ?? (await doc.signatures().catch(() => []));
    if (store.state.doc === doc) store.set({ notice: { word: isAltered(signatures) ? 'pdfOfAltered' : 'pdfIsCopy' } });
  }
  return result;
}

export async function saveDocument(
  context: Context,
  attempt: Attempt,
  { as: asked, ...options }: ViewerDownloadOptions = {},
): Promise<DownloadResult | null> {
  const { store } = context;
  if (asked && !['original', 'edited', 'pdf'].includes(asked))
    throw new RangeError(`A file cannot be saved as "${asked}". Use "original", "edited" or "pdf".`);
  const withEdits = asked !== 'original' && hasEdits(store.state.edits);
  if (withEdits || (asked && asked !== 'original')) await attempt.opened;
  const editor = withEdits && !attempt.scope.ended ? await store.ask('editor') : undefined;
  if (attempt.scope.ended) return null;
  if (asked === 'edited' && !store.state.doc) return giveUp(store, store.state.error);
  const as = asked ?? (editor && 'edited');
  const { doc, file, entry, settings } = store.state;
  const isCopy = (as === 'pdf' && hasPdfCopy(store.state)) || (as === 'edited' && doc!.format !== 'pdf');
  const filename = options.filename || entry?.name || settings.filename || undefined;
  if (!store.emit('download', { filename, ...(entry && { attachment: entry.name }), ...(as && { as }) }, true))
    return null;
  if (
    file?.partial &&
    !entry &&
    !(await fetchWhole(store).then(
      () => true,
      (error) => giveUp(store, error),
    ))
  )
    return null;
  const common: DownloadOptions = {
    defaultName: filename ? undefined : nameOf(await firstInvoice(store), store.state.invoices?.length),
    ...options,
    filename,
  };
  if (editor) {
    const name = filename ?? (await deliveredName(file!).catch(() => undefined));
    return editor.download({ ...common, filename: pdfName(name), as: asked });
  }
  const pictures = doc && picturesOf(doc, store.state.page, settings.watermark);
  // The element's links lead to the original, so they are not those of a copy or an attachment.
  if (isCopy) return saveCopy(context, attempt, common, pictures);
  if (entry) return handOver(context, entry.bytes, common, { container: containerOf(store.state), pictures });
  return handOver(context, attempt.source, { ...linksOf(store.state), ...common }, { loaded: file, pictures });
}

export async function saveAttachment(context: Context, { name, bytes }: Attachment): Promise<void> {
  const { store } = context;
  if (!store.emit('download', { filename: name, attachment: name }, true)) return;
  const content = await bytes().catch((error) => store.ask('warn', error));
  if (!content) return;
  const pictures = picturesOfFile(name, content, store.state.settings.watermark);
  await handOver(context, content, { filename: name }, { container: containerOf(store.state), pictures });
}
