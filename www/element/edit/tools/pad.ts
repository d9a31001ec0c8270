// The signature pad: its buttons, its turn on a phone, and the question before it is closed.
import { h, icon, watchSize } from '../../dom.js';
import { askBeforeUnload } from '../../leaving.js';
import { Scope } from '../../scope.js';
import { showDialog } from '../dialog.js';
import type { Spot } from '../geometry.js';
import { EDIT_ICONS } from '../icons.js';
import type { Session } from '../session.js';
import { swatchesOf } from './colors.js';
import { Paper } from './pad-paper.js';

/** In pixels. A window with a shorter side is a phone's. */
const PHONE_SIDE = 500;

/** For each file, what was last written, even if the pad was taken away before it was done. */
const lastWritten = new WeakMap<object, Spot[][]>();

/** Gives the strokes in pixels, or nothing if the reader gives up. */
export function openPad(session: Session): Promise<Spot[][] | undefined> {
  const { context, work } = session;
  const { language, store } = context;
  const scope = new Scope(session.scope);
  const last = lastWritten.get(session.draft);
  let finish: (strokes?: Spot[][]) => void;
  const written = new Promise<Spot[][] | undefined>((resolve) => (finish = resolve));

  const paper = new Paper(scope, () => {
    const isBlank = paper.strokes.length === 0;
    done.disabled = clear.disabled = isBlank;
    again.hidden = !isBlank || !last;
    clear.hidden = !again.hidden;
  });
  const clear = language.textButton('padClear', () => paper.show([]));
  const again = language.textButton('padLast', () => paper.show(last!));
  const done = language.textButton('done', () => close(paper.strokes), 'primary');
  const cancel = language.textButton('cancel', dismiss);
  const actions = h('div.answers', {}, swatchesOf(session, scope), h('div.spacer'), again, clear, cancel, done);

  // Asked in the pad itself, so that the question lies sideways with it.
  const keep = language.textButton('keepWriting', dismiss, 'primary');
  const discard = language.textButton('discard', () => {
    paper.show([]);
    close();
  });
  const words = language.text(h('p', { role: 'alert' }), 'padDiscard');
  const question = h('div.answers', { hidden: '' }, words, discard, keep);

  function close(strokes?: Spot[][]): void {
    finish(strokes);
    scope.end();
  }

  function dismiss(): void {
    if (paper.strokes.length === 0 && question.hidden) return close();
    [actions.hidden, question.hidden] = [question.hidden, actions.hidden];
    (question.hidden ? cancel : keep).focus();
  }

  let wantsSideways = false;
  const turn = language.textButton('padTurn', () => arrange((wantsSideways = !wantsSideways)), 'worded');
  turn.prepend(icon(EDIT_ICONS.turn));
  const titles = h('div', {}, language.text(h('h2'), 'padTitle'), language.text(h('p'), 'padIsPicture'));
  const pad = h('div.card.pad', {}, h('div.heading', {}, titles, turn), paper.element, actions, question);
  const dialog = showDialog(context, scope, pad, dismiss);

  /** Many apps lock their web view upright, so the pad turns by itself. */
  function arrange(sideways = wantsSideways): void {
    const { clientWidth: width, clientHeight: height } = dialog;
    const isPhone = Math.min(width, height) < PHONE_SIDE;
    turn.hidden = !isPhone || width > height || !store.state.isTouch;
    paper.isSideways = sideways && !turn.hidden;
    pad.classList.toggle('whole', isPhone && (paper.isSideways || width > height));
    pad.classList.toggle('sideways', paper.isSideways);
    Object.assign(
      pad.style,
      paper.isSideways ? { width: `${height}px`, height: `${width}px` } : { width: '', height: '' },
    );
    language.text(turn.lastElementChild!, paper.isSideways ? 'padTurnBack' : 'padTurn');
    paper.show(paper.strokes);
  }

  arrange();
  cancel.focus();
  watchSize(scope, dialog, arrange);
  work.watch(['color'], ({ color }) => (paper.element.style.color = color), scope);
  askBeforeUnload(scope, () => paper.strokes.length > 0);
  scope.onEnd(() => {
    if (paper.strokes.length > 0) lastWritten.set(session.draft, paper.strokes);
    finish();
  });
  return written;
}
