// Where the facts go. In an upright viewer that is beneath the page, where they open unasked if that moves nothing.
import type { Size } from '../../api/types.js';
import type { Context } from '../context.js';
import { watchSize } from '../dom.js';
import type { Scope } from '../scope.js';
import type { State } from '../state/model.js';
import { offeredControls } from '../state/navigation.js';
import { gapIn, isUpright, PIXELS_PER_POINT, scaleFor, turned } from '../view/layout.js';

/** The total and two more facts. */
const MIN_HEIGHT = 160;
/** Where the facts and the pages both have to scroll. */
const SHARE = 0.45;
const MAX_SHARED_HEIGHT = 420;

const pageOf = ({ sizes, page, view }: State): Size => turned(sizes[page - 1], view.rotation / 90);

/** All that a single page leaves free, or else a share. */
function heightOfFacts(state: State, room: Size): number {
  const page = pageOf(state);
  const pageHeight = page.height * PIXELS_PER_POINT * scaleFor('auto', page, room, 1);
  const free = Math.floor(room.height - pageHeight - 2 * gapIn(room)) - 1;
  return state.sizes.length === 1 && free >= MIN_HEIGHT
    ? free
    : Math.min(MAX_SHARED_HEIGHT, Math.round(room.height * SHARE));
}

function opensUnasked(state: State, room: Size, height: number): boolean {
  const { view, sizes, settings } = state;
  const scaleIn = (size: Size, zoom = view.zoom): number => scaleFor(zoom, pageOf(state), size, sizes.length);
  // A reader who zooms in wants the room for the page.
  const isZoomedIn = view.zoom !== settings.zoom && scaleIn(room) > 1.1 * scaleIn(room, 'page-width');
  const keepsPage = scaleIn({ ...room, height: room.height - height }) === scaleIn(room);
  return (
    Boolean(state.invoice) &&
    offeredControls(state).includes('facts') &&
    isUpright(room) &&
    height >= MIN_HEIGHT &&
    keepsPage &&
    !isZoomedIn
  );
}

export function placeFacts({ store, body }: Context, scope: Scope): void {
  /** What this last set. Anything else is the reader's choice, which stands. */
  let ours: State['facts'];

  function place(): void {
    const { state } = store;
    const room = { width: body.clientWidth, height: body.clientHeight };
    if (!state.doc || room.width === 0) return;
    const height = heightOfFacts(state, room);
    body.classList.toggle('upright', isUpright(room));
    body.style.setProperty('--facts-height', `${height}px`);
    if (state.facts === ours) store.set({ facts: (ours = opensUnasked(state, room, height) ? 'unasked' : undefined) });
  }

  watchSize(scope, body, place);
  store.watch(['invoice', 'view', 'settings'], place, scope);
}
