// What can still be done with a file that cannot be shown.
import { plainLink } from '../download/links.js';
import type { ViewerError } from '../api/errors.js';
import { copyAndTell } from './copy.js';
import { h, icon } from './dom.js';
import css from './forms.css?text';
import { ICONS } from './icons.js';
import { prepare } from './save.js';
import type { Session } from './session.js';

export function downloadButton(session: Session, look: 'primary' | 'plain'): HTMLElement {
  const button = session.shell.language.textButton('download', () => session.act('download'), look);
  if (look === 'primary') button.prepend(icon(ICONS.download));
  prepare();
  return button;
}

/** Not a login page or an error message, which must never be saved as the invoice. */
function isWorthSaving({ file }: Session, { received }: ViewerError): boolean {
  return Boolean(file) && received !== 'html' && received !== 'json';
}

export async function offerWaysOut(session: Session, error: ViewerError, actions: HTMLElement): Promise<void> {
  const { host } = session.viewer;
  const { language } = session.shell;
  if (session.scope.ended) return;
  session.shell.addStyles(css);
  if (error.invoice) {
    const { showInvoiceXml } = await import('./panels/facts.js');
    return showInvoiceXml(session, error.invoice, downloadButton(session, 'primary'));
  }

  // A browser may follow a link that a script may not read, and needs no WebAssembly for it.
  const wasRefused = error.code === 'too-large' && !session.file;
  const linkMayHelp = wasRefused || ['network', 'unsupported-browser', 'asset'].includes(error.code);
  const link = linkMayHelp && plainLink(session.source, host);
  if (isWorthSaving(session, error) || (wasRefused && link)) actions.prepend(downloadButton(session, 'primary'));
  if (!link) return;
  const open = language.text(
    h('a.plain', { href: link, target: '_blank', rel: 'noopener noreferrer', part: 'button' }),
    'openLink',
  );
  actions.append(
    open,
    language.textButton('copyLink', () => void copyAndTell(session, link)),
  );
  actions.after(h('p.address', {}, link));
}
