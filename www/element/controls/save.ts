// The element's side of downloading: its settings, its event and its feedback.
import type { ViewerError } from '../../api/errors.js';
import type { Attachment, Invoice, Source } from '../../api/types.js';
import type { LoadedFile } from '../../document/source.js';
import { download } from '../../download/saving.js';
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import type { Context } from '../context.js';
import type { Attempt } from '../state/model.js';

const PICTURE_WIDTH = 1600;
/** A tap is good for about five seconds in WebKit, and the name must not use them up. */
const NAME_WAIT_MS = 1000;

function nameOf(invoice?: Invoice | null): string | undefined {
  return (invoice && [invoice.date, invoice.seller, invoice.total].filter(Boolean).join('_')) || undefined;
}

async function handOver(
  { store, frame, language }: Context,
  source: Source,
  options: DownloadOptions,
  loaded?: LoadedFile,
): Promise<DownloadResult | null> {
  const { save, strings } = store.state.settings;
  const shared: DownloadOptions = {
    save,
    lang: language.tag,
    theme: frame.isDark ? 'dark' : 'light',
    texts: strings?.guide,
  };
  try {
    const result = await download(source, { ...shared, ...options }, loaded);
    // The guide and its notices lie in the page, which a full screen would hide.
    if (result.strategy !== 'host' && result.strategy !== 'share') store.set({ fullscreen: false });
    return result;
  } catch (error) {
    if ((error as ViewerError).code === 'aborted') return null;
    store.set({ notice: { word: 'downloadFailed' } });
    throw error;
  }
}

export async function saveDocument(
  context: Context,
  { source }: Attempt,
  options: DownloadOptions = {},
): Promise<DownloadResult | null> {
  const { store } = context;
  const { doc, file, settings: host } = store.state;
  const filename = options.filename || host.filename || undefined;
  if (!store.emit('download', { filename }, true)) return null;
  let { invoice } = store.state;
  if (doc && !filename && invoice === undefined) {
    invoice = await Promise.race([
      doc.invoice().catch(() => null),
      new Promise<null>((done) => setTimeout(done, NAME_WAIT_MS, null)),
    ]);
  }
  const settings: DownloadOptions = {
    defaultName: nameOf(invoice),
    publicUrl: host.publicUrl || undefined,
    miniProgramPage: host.miniProgramPage || undefined,
    httpHeaders: host.httpHeaders,
    withCredentials: host.withCredentials,
    picture: doc && (() => doc.pageImage(store.state.page, { width: PICTURE_WIDTH })),
  };
  return handOver(context, source, { ...settings, ...options, filename }, file);
}

export async function saveAttachment(context: Context, { name, bytes }: Attachment): Promise<void> {
  const { store } = context;
  if (!store.emit('download', { filename: name, attachment: name }, true)) return;
  const content = await bytes().catch((error) => store.ask('warn', error));
  // A failure has been shown to the reader, and there is no caller to tell.
  if (content) await handOver(context, content, { filename: name }).catch(() => undefined);
}
