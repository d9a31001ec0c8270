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
import { mayOfferOriginal } from '../state/original.js';
import { copyAndTell } from './copy.js';
import css from './forms.css?text';

/** Beside the error there is the button that is likeliest to help, and one more. The rest are folded away. */
const OPEN_ACTIONS = 2;

/** None if the original may not be offered. */
export function downloadButton({ store, language }: Context, look: 'primary' | 'plain'): HTMLElement | undefined {
  if (!mayOfferOriginal(store.state)) return undefined;
  const button = language.textButton('download', () => store.ask('press', 'download'), look);
  if (look === 'primary') button.prepend(icon(ICONS.download));
  prepare();
  return button;
}

/** Not a login page or an error message, which must never be saved as the invoice. */
function isWorthSaving({ file }: State, { received }: ViewerError): boolean {
  return Boolean(file) && received !== 'html' && received !== 'json';
}

function offerOriginal(context: Context, error: ViewerError, actions: HTMLElement): void {
  const { language } = context;
  const { state } = context.store;
  const nextLook = (): 'primary' | 'plain' => (actions.firstChild ? 'plain' : 'primary');
  // A browser may follow a link that a script may not read, and needs no WebAssembly for it.
  const wasRefused = error.code === 'too-large' && !state.file;
  const linkMayHelp =
    wasRefused || error.waitingFor || ['network', 'unsupported-browser', 'asset'].includes(error.code);
  const link = linkMayHelp && !state.entry && plainLink(state.attempt!.source, state.settings);
  if (isWorthSaving(state, error) || (wasRefused && link)) actions.append(downloadButton(context, nextLook())!);
  if (!link) return;

  const open = h(`a.${nextLook()}`, { href: link, target: '_blank', rel: 'noopener noreferrer', part: 'button' });
  const folded = h(
    'div.actions',
    {},
    language.textButton('copyLink', () => void copyAndTell(context, link)),
  );
  language.text(open, 'openLink');
  if (actions.children.length < OPEN_ACTIONS) actions.append(open);
  else folded.prepend(open);
  actions.after(h('details', {}, language.text(h('summary'), 'otherWays'), folded, h('p.address', {}, link)));
}

/** Adds to `actions`, and gives the words for the cause. */
export function offerWaysOut(context: Context, error: ViewerError, actions: HTMLElement, scope: Scope): Word {
  const { language, frame } = context;
  const { state } = context.store;
  if (scope.ended) return causeOf(error);
  frame.addStyles(css);
  keepScrolling(frame.element, scope);
  language.add(laterWords);
  if (mayOfferOriginal(state)) offerOriginal(context, error, actions);
  if (error.received === 'image' && /image/i.test(state.settings.accept)) return 'errorPictureKind';
  return causeOf(error, Boolean(error.serverMessage) || (!state.entry && /^http/.test(state.file?.url ?? '')));
}
