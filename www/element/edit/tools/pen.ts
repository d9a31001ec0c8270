import type { InkMark } from '../../../api/types.js';
import { clamp } from '../../clamp.js';
import type { Scope } from '../../scope.js';
import { PIXELS_PER_POINT } from '../../view/layout.js';
import type { PageView } from '../../view/page.js';
import { INK_WIDTH, type Spot } from '../geometry.js';
import { layOverPages } from '../layers.js';
import { followPointer, isMainPress, spotOn, trailOf, yieldToPinch } from '../pointer.js';
import type { Session } from '../session.js';
import { extend } from '../strokes.js';

/** In milliseconds. Strokes that follow each other sooner, as those of a word do, make one mark. */
const PAUSE_MS = 1500;

/** Draws on the pages for as long as `scope` lasts. */
export function usePen(session: Session, scope: Scope): void {
  let last: { mark: InkMark; time: number } | undefined;
  let isDrawing = false;
  let hasPen = false;

  function draw(down: PointerEvent, page: PageView): void {
    // Once a pen has written, touches are the hand that holds it.
    if (!isMainPress(down) || isDrawing || (hasPen && down.pointerType === 'touch')) return;
    hasPen ||= down.pointerType === 'pen';
    isDrawing = true;
    const { marks } = session.edits;
    const { color } = session.work.state;
    const top = last && last.mark === marks[marks.length - 1] && down.timeStamp - last.time < PAUSE_MS && last.mark;
    const goesOn = top && top.page === page.number && top.color === color;
    const index = marks.length - (goesOn ? 1 : 0);
    const stroke: Spot[] = [];
    const strokes = [...(goesOn ? top.strokes : []), stroke];
    const markOf = (): InkMark => ({ type: 'ink', page: page.number, strokes, width: INK_WIDTH, color });

    function move(event: PointerEvent): void {
      const scale = session.context.store.state.scale * PIXELS_PER_POINT;
      for (const passed of trailOf(event)) {
        const [x, y] = spotOn(session, page, passed);
        extend(stroke, [clamp(x, 0, page.size.width), clamp(y, 0, page.size.height)], scale);
      }
      session.show(index, markOf());
    }

    function end(up?: PointerEvent): void {
      isDrawing = false;
      if (!up) return session.show();
      last = { mark: markOf(), time: up.timeStamp };
      session.changeMark(index, last.mark);
    }

    yieldToPinch(followPointer(scope, down, { move, end }), down);
    move(down);
  }

  layOverPages(session, scope, 'catcher.pen.editing', (layer, page) => {
    layer.addEventListener('pointerdown', (down) => draw(down, page));
  });
}
