import type { Mark } from '../../../api/types.js';
import type { Placement, Stamp } from '../../api.js';
import { h } from '../../dom.js';
import { Scope } from '../../scope.js';
import { onePerTap } from '../../state/one-per-tap.js';
import { turned } from '../../view/layout.js';
import { showDialog } from '../dialog.js';
import { against, fitOf, rectAround, sizeOf } from '../geometry.js';
import { readPicture } from '../pictures.js';
import type { Session } from '../session.js';
import { addMark, mayAdd, targetOf } from './placing.js';

const POINTS_PER_MM = 72 / 25.4;
/** In points, for a picture whose true size is not known. */
const USUAL_SIZE = { width: 120, height: 120 };

/** The picture goes into the mark itself, so that stored edits do not depend on a link. */
export async function placeStamp(session: Session, stamp: Stamp, place?: Placement): Promise<Mark | null> {
  if (!stamp?.source) throw new TypeError('A stamp needs a `source`: { source, label?, widthMm? }.');
  const { source, widthMm } = stamp;
  if (widthMm !== undefined && !(widthMm > 0)) throw new TypeError('`widthMm` must be a number above 0.');
  if (!(await mayAdd(session, 'stamp', place))) return null;
  const { element: picture, encode } = await readPicture(source).catch((error) => {
    session.context.store.set({ notice: { word: 'stampFailed' } });
    throw error;
  });

  const { page, middle, size } = targetOf(session, place);
  const rotation = against(session.viewport.view.rotation);
  const shape = turned(picture, rotation / 90);
  const fitted = Math.min(fitOf(shape, place?.rect ? sizeOf(place.rect) : USUAL_SIZE), fitOf(shape, size));
  const scale = widthMm ? (widthMm * POINTS_PER_MM) / picture.width : fitted;
  return addMark(session, {
    type: 'image',
    page,
    rect: rectAround(middle, { width: shape.width * scale, height: shape.height * scale }),
    source: encode(),
    ...(rotation && { rotation }),
    ...(widthMm && { trueSize: true }),
  });
}

function offerStamps(session: Session, stamps: readonly Stamp[], choose: (stamp: Stamp) => void): void {
  const { language } = session.context;
  const scope = new Scope(session.scope);
  const choices = stamps.map((stamp, index) => {
    const picture = h('div.pictured');
    // If it cannot be read, choosing it says so.
    readPicture(stamp.source).then(({ element }) => picture.append(element), console.warn);
    const name = h('span', {}, stamp.label || language.say('stampNumber', { number: index + 1 }));
    const choice = h('button', { type: 'button' }, picture, name);
    choice.onclick = () => {
      scope.end();
      choose(stamp);
    };
    return choice;
  });
  const answers = h(
    'div.answers',
    {},
    language.textButton('cancel', () => scope.end()),
  );
  const card = h('div.card', {}, language.text(h('h2'), 'chooseStamp'), h('div.stamps', {}, ...choices), answers);
  showDialog(session.context, scope, card, () => scope.end());
}

/** What the Stamp button does: it offers the host's stamps, or if there are none, the reader's own pictures. */
export function stampChooser(session: Session, picker: HTMLInputElement): () => void {
  const start = onePerTap();
  const choose = (stamp: Stamp): void => start([stamp], () => placeStamp(session, stamp).catch(console.warn));
  picker.onchange = () => {
    if (picker.files?.[0]) choose({ source: picker.files[0] });
    picker.value = '';
  };
  return () => {
    const { stamps } = session.context.store.state.settings;
    if (!stamps?.length) picker.click();
    else if (stamps.length === 1) choose(stamps[0]);
    else offerStamps(session, stamps, choose);
  };
}
