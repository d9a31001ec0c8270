// Where a new mark goes, and how it joins the edits.
import type { Mark, Rect, Size } from '../../../api/types.js';
import type { Placement } from '../../api.js';
import { clamp } from '../../clamp.js';
import { WHOLE_PAGE } from '../../view/viewport.js';
import { isRect, pageFault } from '../check.js';
import { copyOf } from '../data.js';
import { boundsOf, middleOf, moved, type Spot } from '../geometry.js';
import type { Kind, Session } from '../session.js';

/** In points. A mark that would hide another one exactly is set off by this much. */
const STAGGER = 16;
/** In points. This much around a new mark is brought into view, so that the hint does not cover it. */
const CLEARANCE = 60;

export interface Target {
  page: number;
  size: Size;
  middle: Spot;
}

/** Says whether a mark may be added, after any question. A mistake of the host's throws. */
export async function mayAdd(session: Session, kind: Kind, place?: Placement): Promise<boolean> {
  const { store } = session.context;
  if (!session.isOn(kind)) throw new Error(`This needs "${kind}" in the \`editable\` attribute.`);
  const fault = place && pageFault(place.page, session.viewport.doc.numPages);
  if (fault) throw new RangeError(`\`page\` ${fault}.`);
  if (place?.rect && !isRect(place.rect))
    throw new TypeError('`rect` must be four numbers: [left, top, right, bottom].');
  store.set({ tool: null });
  session.select();
  if (!session.isPermitted(kind)) store.set({ notice: { word: 'denied' } });
  return session.isPermitted(kind) && session.agree('marks');
}

/** The middle of the given rectangle, or else of what shows of the page. */
export function targetOf({ viewport, edits }: Session, place?: Placement): Target {
  const page = place?.page ?? viewport.index + 1;
  const size = viewport.sizes[page - 1];
  if (place?.rect) return { page, size, middle: middleOf(place.rect) };
  const isSeen = viewport.visibilityOf(page - 1).share > 0;
  const seen = (isSeen && viewport.pages.get(page - 1)?.view) || WHOLE_PAGE;
  const [x, y] = middleOf(seen.map((fraction) => clamp(fraction, 0, 1)) as typeof seen);
  const taken = edits.marks.filter((mark) => mark.page === page).map((mark) => middleOf(boundsOf(mark)));
  let middle: Spot = [x * size.width, y * size.height];
  while (taken.some(([across, down]) => Math.hypot(across - middle[0], down - middle[1]) < STAGGER / 2))
    middle = [middle[0] + STAGGER, middle[1] + STAGGER];
  return { page, size, middle };
}

/** Adds a mark, and selects it so that it can be moved at once. Gives the host's copy. */
export function addMark(session: Session, made: Mark): Mark | null {
  if (session.scope.ended) return null;
  const mark = moved(made, [0, 0], session.viewport.sizes[made.page - 1]);
  const index = session.edits.marks.length;
  session.changeMark(index, mark);
  const around = boundsOf(mark).map((edge, side) => edge + (side < 2 ? -CLEARANCE : CLEARANCE));
  session.reveal({ page: mark.page, rect: around as Rect });
  session.select(index);
  session.focusMark(index);
  return copyOf(mark);
}
