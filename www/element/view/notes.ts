// Sticky notes and comments: a button over each, which opens its text.
import type { Note } from '../../api/types.js';
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { attach, h, place } from '../dom.js';
import { ICONS } from '../icons.js';
import { Scope } from '../scope.js';
import css from './notes.css?text';
import type { PageView } from './page.js';
import { pointIn } from './projection.js';

/** In points. A note on anything larger, such as a highlighted line, gets a small tag so that the text stays selectable. */
const MAX_ICON_SIDE = 40;
const TAG_SIDE = 9;
const MARGIN_PIXELS = 8;

function showCard({ frame, language, stage }: Context, opener: HTMLElement, thread: Note[], scope: Scope): void {
  const close = (): void => {
    opener.focus({ preventScroll: true });
    scope.end();
  };
  const texts = thread.flatMap(({ author, text }) => [author && h('b', {}, author), h('p', {}, text)]);
  const parts = [h('div', {}, ...texts), language.iconButton('close', ICONS.close, close)];
  const card = attach(scope, stage, h('div.menu.note-card', { part: 'note', role: 'dialog', tabindex: -1 }, ...parts));
  const { left, right, bottom } = opener.getBoundingClientRect();
  const { x, y } = pointIn({ element: stage }, { clientX: (left + right) / 2, clientY: bottom });
  const within = (at: number, room: number): string => `${clamp(at, MARGIN_PIXELS, room - MARGIN_PIXELS)}px`;
  card.style.left = within(x - card.offsetWidth / 2, stage.offsetWidth - card.offsetWidth);
  card.style.top = within(y + MARGIN_PIXELS, stage.offsetHeight - card.offsetHeight);
  language.label(card, 'note').focus({ preventScroll: true });

  card.onkeydown = (event) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    event.preventDefault();
    close();
  };
  const closeIfOutside = (event: Event): unknown => event.composedPath().includes(card) || scope.end();
  for (const type of ['pointerdown', 'wheel', 'focusin'])
    scope.listen(frame.element.ownerDocument, type, closeIfOutside, { capture: true, passive: true });
  scope.listen(frame.element, 'focusin', closeIfOutside);
}

export function addNotes(context: Context, notes: Note[], page: PageView): void {
  const { store, frame, language } = context;
  frame.addStyles(css);
  // Replies lie on top of the note that they answer.
  const threads = new Map<string, Note[]>();
  for (const note of notes) {
    const key = String(note.rect);
    if (!threads.get(key)?.push(note)) threads.set(key, [note]);
  }
  for (const thread of threads.values()) {
    const [left, top, right, bottom] = thread[0].rect;
    const isIcon = Math.max(right - left, bottom - top) <= MAX_ICON_SIDE;
    const button = h(isIcon ? 'button.note-mark' : 'button.note-mark.tag', {
      type: 'button',
      'aria-haspopup': 'dialog',
    });
    const words = thread.map(({ author, text }) => (author ? `${author}: ${text}` : text)).join('\n');
    language.bind(button, () => button.setAttribute('aria-label', `${language.say('note')}, ${words}`));
    button.onclick = () => showCard(context, button, thread, new Scope(store.state.attempt!.scope));
    const [x, y] = [right - TAG_SIDE / 2, top - TAG_SIDE / 2];
    place(button, isIcon ? [left, top, right - left, bottom - top] : [x, y, TAG_SIDE, TAG_SIDE]);
    page.overlay.append(button);
  }
}
