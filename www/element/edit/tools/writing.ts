// Starts a text box or a note.
import type { NoteMark, TextMark } from '../../../api/types.js';
import type { Scope } from '../../scope.js';
import { turned } from '../../view/layout.js';
import { against, FONT_SIZE, moved, rectAround, type Spot } from '../geometry.js';
import { layOverPages } from '../layers.js';
import { fittedTo } from '../marks/typing.js';
import { spotOn } from '../pointer.js';
import type { Session } from '../session.js';

/** In points. */
const NOTE_SIZE = { width: 20, height: 20 };
/** Puts the start of the first line under the pointer. */
const CARET_SIZE = { width: 4, height: 18 };

export function startWriting(session: Session, type: 'text' | 'note', page: number, spot: Spot): void {
  const { viewport, context, work } = session;
  const size = viewport.sizes[page - 1];
  const rotation = against(viewport.view.rotation);
  const note: NoteMark = { type: 'note', page, rect: rectAround(spot, NOTE_SIZE), text: '' };
  const box: TextMark = {
    ...note,
    type: 'text',
    rect: rectAround(spot, turned(CARET_SIZE, rotation / 90)),
    fontSize: FONT_SIZE,
    color: work.state.color,
    ...(rotation && { rotation }),
  };
  const index = session.edits.marks.length;
  context.store.set({ tool: null });
  session.show(index, type === 'note' ? moved(note, [0, 0], size) : fittedTo('', box, size, context.frame.element));
  session.select(index, {});
}

/** Waits for a click on a page, for as long as `scope` lasts. */
export function awaitSpot(session: Session, type: 'text' | 'note', scope: Scope): void {
  layOverPages(session, scope, 'catcher.editing', (layer, page) => {
    layer.onclick = (click) => startWriting(session, type, page.number, spotOn(session, page, click));
  });
}
