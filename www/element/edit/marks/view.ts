// One mark on its page: a box that takes the focus, the pointer and the keys.
import type { Mark } from '../../../api/types.js';
import { h, setAttributes } from '../../dom.js';
import type { Word } from '../../language/words.js';
import type { PageView } from '../../view/page.js';
import { boundsOf, layOn } from '../geometry.js';
import { isMainPress } from '../pointer.js';
import { KIND_OF, type Session } from '../session.js';
import { faceOf, type Face } from './faces.js';
import { afterKey, dragMark, isMovable, isResizable } from './moving.js';

const NAMES: Record<Mark['type'], Word> = {
  ink: 'markInk',
  image: 'markImage',
  text: 'markText',
  note: 'toolNote',
  highlight: 'toolHighlight',
};

export const hasText = (mark?: Mark): boolean => mark?.type === 'text' || mark?.type === 'note';

export async function startTyping(session: Session, index: number): Promise<void> {
  const mark = session.edits.marks[index];
  session.reveal({ page: mark.page, rect: boundsOf(mark) });
  // Without a wait if there is no question, since a phone opens its keyboard only within the tap.
  if (session.isAgreed('marks') || !session.may('note') || (await session.agree('marks'))) session.select(index, {});
}

export function deleteMark(session: Session, index: number): void {
  session.viewport.element.focus({ preventScroll: true });
  session.select();
  session.changeMark(index);
}

export class MarkView {
  readonly box: HTMLElement;
  private readonly face: Face;
  private readonly corner = h('div.corner');
  private readonly isLive: boolean;
  private mark?: Mark;
  /** Key presses while it has the focus are undone together. */
  private run = {};

  constructor(
    private readonly session: Session,
    private readonly page: PageView,
    private readonly index: number,
    readonly type: Mark['type'],
  ) {
    this.face = faceOf(session, type);
    this.isLive = session.may(KIND_OF[type]);
    const box = (this.box = h(`div.laid.placed.is-${type}`, { role: 'group' }, this.face.element));
    // A note can be read even where it cannot be changed.
    if (!this.isLive && type !== 'note') return;
    box.classList.add('editing');
    setAttributes(box, { tabindex: 0, 'aria-describedby': this.isLive ? 'mark-keys' : undefined });
    box.addEventListener('keydown', (event) => event.target === box && this.onKey(event));
    if (!this.isLive) {
      box.onclick = () => startTyping(session, index);
      return;
    }
    box.append(this.corner);
    box.addEventListener('pointerdown', (down) => this.onPress(down));
    box.addEventListener('focus', () => {
      this.run = {};
      if (session.work.state.selected !== index) session.select(index);
    });
  }

  draw(mark: Mark): void {
    const { box, session } = this;
    const { language } = session.context;
    const { selected, typing } = session.work.state;
    box.classList.toggle('selected', this.isLive && selected === this.index);
    box.classList.toggle('typing', selected === this.index && Boolean(typing));
    if (mark === this.mark) return;
    this.mark = mark;
    layOn(box, boundsOf(mark));
    this.face.draw(mark);
    this.corner.hidden = !isResizable(mark);
    const words = mark.type === 'note' ? `: ${mark.text}` : '';
    language.bind(box, () => box.setAttribute('aria-label', language.say(NAMES[mark.type]) + words));
    if (mark.type === 'note') box.title = mark.text;
  }

  private onPress(down: PointerEvent): void {
    const { session, index, page, box } = this;
    const { selected, typing } = session.work.state;
    const wasSelected = selected === index;
    if (!isMainPress(down) || (wasSelected && typing)) return;
    // The click comes last, so that nothing takes the focus from the text again.
    box.onclick = () => box.focus({ preventScroll: true });
    // A finger scrolls over a mark until a tap has selected it.
    if (!isMovable(this.mark!) || (!wasSelected && down.pointerType === 'touch')) return;
    box.focus({ preventScroll: true });
    box.onclick = null;
    const resizes = down.target === this.corner;
    const onTap = (): void => {
      if (!wasSelected || resizes || !hasText(this.mark)) return;
      box.onclick = () => session.work.state.typing || startTyping(session, index);
    };
    // Taking the focus may have removed an empty text box, and moved this mark's index.
    if (session.edits.marks[index] === this.mark) dragMark(session, down, { index, page, resizes, onTap });
  }

  private onKey(event: KeyboardEvent): void {
    const { session, index, isLive } = this;
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = isLive && afterKey(session, this.mark!, event);
    if (next) {
      session.changeMark(index, next, this.run);
      session.reveal({ page: next.page, rect: boundsOf(next) });
      session.focusMark(index);
    } else if (isLive && (key === 'Delete' || key === 'Backspace')) deleteMark(session, index);
    else if (key === 'Enter' && hasText(this.mark)) void startTyping(session, index);
    else return;
    event.preventDefault();
  }
}
