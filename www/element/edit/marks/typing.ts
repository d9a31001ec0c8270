// Typing in a text box, on the page, and in a note, on a card.
import type { NoteMark, Size, TextMark } from '../../../api/types.js';
import { attach, h } from '../../dom.js';
import type { Scope } from '../../scope.js';
import { turned } from '../../view/layout.js';
import { showDialog } from '../dialog.js';
import { FONT_SIZE, hullOf, layOn, middleOf, moved, rounded, sizeOf, turnStep, TYPE_PIXELS } from '../geometry.js';
import type { Spot } from '../geometry.js';
import { dropControlCharacters } from '../pasted.js';
import type { Session } from '../session.js';

/** In points. The saved font's widths may differ a little from the screen's. */
const SLACK = 2;
const MIN_WIDTH = 24;

/** The box grows from the corner at which its text starts, as far as the page's edge, and then wraps. */
export function fittedTo(text: string, mark: TextMark, page: Size, within: Element): TextMark {
  const { rect, rotation = 0, fontSize = FONT_SIZE } = mark;
  const unit = fontSize / TYPE_PIXELS;
  const before = turned(sizeOf(rect), rotation / 90);
  const offset = ([x, y]: Spot, step: Spot): Spot => {
    const [dx, dy] = turnStep(step, rotation);
    return [rounded(x + dx), rounded(y + dy)];
  };
  const start = offset(middleOf(rect), [-before.width / 2, -before.height / 2]);
  const room = [page.width - start[0], page.height - start[1], start[0], start[1]][rotation / 90];
  // The last character keeps a final empty line.
  const ruler = within.appendChild(h('div.lettering.ruler', {}, `${text}\u200b`));
  ruler.style.setProperty('--point', `${1 / unit}px`);
  ruler.style.maxWidth = `${(Math.max(room, 4 * fontSize) - SLACK) / unit}px`;
  const size: Spot = [Math.max(MIN_WIDTH, ruler.offsetWidth * unit + SLACK), (ruler.offsetHeight + 1) * unit];
  ruler.remove();
  return moved({ ...mark, text, rect: hullOf([start, offset(start, size)]) }, [0, 0], page);
}

/** A mark is among the edits only while it has text, so an empty one leaves nothing behind. */
function writerOf(session: Session, index: number, scope: Scope): (mark: TextMark | NoteMark) => void {
  const run = session.work.state.typing;
  const count = session.edits.marks.length + (index < session.edits.marks.length ? 0 : 1);
  let isBlank = index >= session.edits.marks.length;
  scope.onEnd(() => {
    // A host may have set other edits meanwhile.
    if (!isBlank || session.work.state.shown.marks.length !== count) return;
    if (session.work.state.selected === index) session.select();
    session.changeMark(index, undefined, run);
  });
  return (mark) => {
    isBlank = !mark.text.trim();
    if (isBlank) session.show(index, mark);
    else session.changeMark(index, mark, run);
  };
}

function stopTyping({ work }: Session): void {
  work.set({ typing: undefined });
}

export function typeInBox(session: Session, index: number, box: HTMLElement, scope: Scope): void {
  const { language, frame } = session.context;
  let mark = session.work.state.shown.marks[index] as TextMark;
  const write = writerOf(session, index, scope);
  const input = language.label(h('textarea.laid.lettering', { spellcheck: false }, mark.text), 'markText');
  function lay(): void {
    const { width, height } = sizeOf(mark.rect);
    layOn(input, [0, 0, width, height], mark.rotation, (mark.fontSize ?? FONT_SIZE) / TYPE_PIXELS);
  }
  function follow(event: Event): void {
    dropControlCharacters(input);
    mark = fittedTo(input.value, mark, session.viewport.sizes[mark.page - 1], frame.element);
    lay();
    if ((event as InputEvent).isComposing) session.show(index, mark);
    else write(mark);
  }
  input.style.color = mark.color ?? '#000';
  lay();
  attach(scope, box, input).focus({ preventScroll: true });
  input.setSelectionRange(mark.text.length, mark.text.length);
  for (const type of ['input', 'compositionend']) scope.listen(input, type, follow);
  // The window loses the focus too when the reader looks something up in another.
  scope.listen(input, 'blur', () => frame.root.activeElement === input || stopTyping(session));
}

export function typeInNote(session: Session, index: number, scope: Scope): void {
  const { context } = session;
  const { language } = context;
  const mark = session.work.state.shown.marks[index] as NoteMark;
  const write = writerOf(session, index, scope);
  const input = language.label(h('textarea', { rows: 4 }, mark.text), 'toolNote');
  const done = language.textButton('done', () => stopTyping(session), 'primary');
  const card = h('div.card.high', {}, language.text(h('h2'), 'toolNote'), input, h('div.answers', {}, done));
  input.readOnly = !session.may('note');
  function follow(event: Event): void {
    dropControlCharacters(input);
    if (!(event as InputEvent).isComposing) write({ ...mark, text: input.value });
  }
  for (const type of ['input', 'compositionend']) scope.listen(input, type, follow);
  showDialog(context, scope, card, () => stopTyping(session));
  input.focus();
}
