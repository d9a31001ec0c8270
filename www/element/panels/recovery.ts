// What can still be done with a file that cannot be shown.
import type { ViewerError } from '../../api/errors.js';
import { plainLink } from '../../download/links.js';
import { prepare } from '../../download/saving.js';
import type { Context } from '../context.js';
import { h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { keepScrolling } from '../input/scrolling.js';
import { causeOf } from '../language/file-causes.js';
import { laterWords } from '../language/later.js';
import type { Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import type { State } from '../state/model.js';
import { copyAndTell } from './copy.js';
import css from './forms.css?text';

export function downloadButton({ store, language }: Context, look: 'primary' | 'plain'): HTMLElement {
  const button = language.textButton('download', () => store.ask('press', 'download'), look);
  if (look === 'primary') button.prepend(icon(ICONS.download));
  prepare();
  return button;
}

/** Not a login page or an error message, which must never be saved as the invoice. */
function isWorthSaving({ file }: State, { received }: ViewerError): boolean {
  return Boolean(file) && received !== 'html' && received !== 'json';
}

/** Adds to `actions`, and gives the words for the cause. */
export async function offerWaysOut(
  context: Context,
  error: ViewerError,
  actions: HTMLElement,
  scope: Scope,
): Promise<Word> {
  const { language, frame } = context;
  const { state } = context.store;
  if (scope.ended) return causeOf(error);
  frame.addStyles(css);
  keepScrolling(frame.element, scope);
  language.add(laterWords);

  // A browser may follow a link that a script may not read, and needs no WebAssembly for it.
  const wasRefused = error.code === 'too-large' && !state.file;
  const linkMayHelp = wasRefused || ['network', 'unsupported-browser', 'asset'].includes(error.code);
  const link = linkMayHelp && plainLink(state.attempt!.source, state.settings);
  if (isWorthSaving(state, error) || (wasRefused && link)) actions.prepend(downloadButton(context, 'primary'));
  if (error.received === 'image' && /image/i.test(state.settings.accept)) return 'errorPictureKind';
  if (!link) return causeOf(error);
  const open = language.text(
    h('a.plain', { href: link, target: '_blank', rel: 'noopener noreferrer', part: 'button' }),
    'openLink',
  );
  actions.append(
    open,
    language.textButton('copyLink', () => void copyAndTell(context, link)),
  );
  actions.after(h('p.address', {}, link));
  return causeOf(error);
}
