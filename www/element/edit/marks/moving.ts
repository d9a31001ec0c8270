// Moves and resizes a mark, by pointer and by keyboard.
import type { Mark } from '../../../api/types.js';
import { clamp } from '../../clamp.js';
import type { PageView } from '../../view/page.js';
import { pagePointAt } from '../../view/projection.js';
import { against, boundsOf, fitOf, moved, reshaped, sizeOf, turnStep, type Spot } from '../geometry.js';
import { followPointer, spotOn, yieldToPinch } from '../pointer.js';
import type { Session } from '../session.js';

/** A press that moves less than this, in pixels, is a tap. */
const SLOP = 4;
/** In points, of a mark's longer side. */
const MIN_LENGTH = 12;
const KEY_FACTOR = 1.1;
const ARROWS: Record<string, Spot | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const isMovable = ({ type }: Mark): boolean => type !== 'highlight';
export const isResizable = (mark: Mark): boolean =>
  isMovable(mark) && mark.type !== 'note' && !(mark.type === 'image' && mark.trueSize);

function resized({ viewport }: Session, mark: Mark, factor: number): Mark {
  const [size, page] = [sizeOf(boundsOf(mark)), viewport.sizes[mark.page - 1]];
  const least = Math.min(1, MIN_LENGTH / Math.max(size.width, size.height));
  return moved(reshaped(mark, clamp(factor, least, fitOf(size, page))), [0, 0], page);
}

/** Drags a mark, or with `resizes` its corner. It may be dropped on another page. */
export function dragMark(
  session: Session,
  down: PointerEvent,
  { index, page, resizes, onTap }: { index: number; page: PageView; resizes: boolean; onTap(): void },
): void {
  const mark = session.edits.marks[index];
  const { viewport } = session;
  const [x, y] = spotOn(session, page, down);
  const { width, height } = sizeOf(boundsOf(mark));
  let dragged: Mark | undefined;

  function move(event: PointerEvent): void {
    if (!dragged && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < SLOP) return;
    const now = spotOn(session, page, event);
    const [dx, dy] = [now[0] - x, now[1] - y];
    const alongDiagonal = 1 + (dx * width + dy * height) / (width ** 2 + height ** 2);
    dragged = resizes ? resized(session, mark, alongDiagonal) : moved(mark, [dx, dy], page.size);
    session.show(index, dragged);
  }

  function end(up?: PointerEvent): void {
    // It may have been deleted or undone meanwhile.
    if (!up || session.edits.marks[index] !== mark) return session.show();
    if (!dragged) return onTap();
    const drop = resizes ? null : pagePointAt(viewport, up);
    if (drop && drop.page !== mark.page)
      dragged = moved({ ...mark, page: drop.page }, [drop.x - x, drop.y - y], viewport.sizes[drop.page - 1]);
    session.changeMark(index, dragged);
  }

  yieldToPinch(followPointer(session.scope, down, { move, end }), down);
}

/** What a key makes of a mark, if it is one that moves or resizes. Arrows go by the screen, however the page is turned. */
export function afterKey(session: Session, mark: Mark, { key, shiftKey }: KeyboardEvent): Mark | undefined {
  const { sizes, view } = session.viewport;
  const arrow = ARROWS[key];
  if (!isMovable(mark)) return undefined;
  if (arrow) {
    const step = turnStep(arrow, against(view.rotation)).map((points) => points * (shiftKey ? 10 : 1));
    return moved(mark, step as Spot, sizes[mark.page - 1]);
  }
  if (key === 'PageUp' || key === 'PageDown') {
    const page = clamp(mark.page + (key === 'PageUp' ? -1 : 1), 1, sizes.length);
    return moved({ ...mark, page }, [0, 0], sizes[page - 1]);
  }
  if (!/^[-+=]$/.test(key)) return undefined;
  return isResizable(mark) ? resized(session, mark, key === '-' ? 1 / KEY_FACTOR : KEY_FACTOR) : mark;
}
