// The element's side of downloading: its settings, its event and its feedback.
import { download, prepare } from '../download/saving.js';
import type { DownloadOptions, DownloadResult } from '../download/types.js';
import type { ViewerError } from '../api/errors.js';
import type { LoadedFile } from '../document/source.js';
import type { Attachment, Invoice, Source } from '../api/types.js';
import type { Session } from './session.js';
import { showToast } from './toast.js';

export { prepare };

const PICTURE_WIDTH = 1600;
/** A tap is good for about five seconds in WebKit, and the name must not use them up. */
const NAME_WAIT_MS = 1000;

function nameOf(invoice?: Invoice | null): string | undefined {
  return (invoice && [invoice.date, invoice.seller, invoice.total].filter(Boolean).join('_')) || undefined;
}

async function handOver(
  session: Session,
  source: Source,
  options: DownloadOptions,
  loaded?: LoadedFile,
): Promise<DownloadResult | null> {
  const { host } = session.viewer;
  const shared = { save: host.save, lang: session.shell.language.tag, theme: host.theme, texts: host.strings?.guide };
  try {
    const result = await download(source, { ...shared, ...options }, loaded);
    // The guide and its notices lie in the page, which a full screen would hide.
    if (result.strategy !== 'host' && result.strategy !== 'share') session.tools?.fullscreen.exit();
    return result;
  } catch (error) {
    if ((error as ViewerError).code === 'aborted') return null;
    showToast(session, 'downloadFailed');
    throw error;
  }
}

export async function saveDocument(session: Session, options: DownloadOptions = {}): Promise<DownloadResult | null> {
  const { host } = session.viewer;
  const { doc, file, source } = session;
  const filename = options.filename || host.filename || undefined;
  if (!session.emit('download', { filename }, true)) return null;
  let { invoice } = session;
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
    picture: doc && (() => doc.pageImage(host.page, { width: PICTURE_WIDTH })),
  };
  return handOver(session, source, { ...settings, ...options, filename }, file);
}

export async function saveAttachment(session: Session, { name, bytes }: Attachment): Promise<void> {
  if (!session.emit('download', { filename: name, attachment: name }, true)) return;
  const content = await bytes().catch(session.warnOf);
  // A failure has been shown to the reader, and there is no caller to tell.
  if (content) await handOver(session, content, { filename: name }).catch(() => undefined);
}
