import type { InkMark, Mark } from '../../../api/types.js';
import type { Placement } from '../../api.js';
import { turned } from '../../view/layout.js';
import { against, boundsOf, fitOf, middleOf, reshaped, sizeOf, turnStep } from '../geometry.js';
import type { Session } from '../session.js';
import { openPad } from './pad.js';
import { PAD_INK_WIDTH } from './pad-paper.js';
import { addMark, mayAdd, targetOf } from './placing.js';

/** In points: about as large as a name is written on paper. */
const USUAL_SIZE = { width: 150, height: 56 };
/** In points. A thinner line would fade in print. */
const MIN_WIDTH = 1;

const signing = new WeakSet<Session>();

/** Opens the pad, and places what is written upright in the view. */
export async function sign(session: Session, place?: Placement): Promise<Mark | null> {
  if (!(await mayAdd(session, 'ink', place)) || signing.has(session)) return null;
  signing.add(session);
  const written = await openPad(session);
  signing.delete(session);
  if (!written) return null;

  const { page, middle } = targetOf(session, place);
  const rotation = against(session.viewport.view.rotation);
  const strokes = written.map((stroke) => stroke.map((spot) => turnStep(spot, rotation)));
  const drawn: InkMark = { type: 'ink', page, strokes, width: PAD_INK_WIDTH, color: session.work.state.color };
  const room = place?.rect ? sizeOf(place.rect) : turned(USUAL_SIZE, rotation / 90);
  const sized = reshaped(drawn, Math.min(0.75, 0.96 * fitOf(sizeOf(boundsOf(drawn)), room)));
  const [x, y] = middleOf(boundsOf(sized));
  const placed = reshaped(sized, 1, [middle[0] - x, middle[1] - y]);
  return addMark(session, { ...placed, width: Math.max(MIN_WIDTH, placed.width!) });
}
