// Where the facts panel goes. In an upright viewer that is beneath the pages, where it opens by itself if it fits.
import type { Zoom } from '../api.js';
import type { Context } from '../context.js';
import { watchSize } from '../dom.js';
import type { Scope } from '../scope.js';
import type { Panel, State } from '../state/model.js';
import { isFlowing, offeredControls } from '../state/navigation.js';
import { gapIn, isUpright, PIXELS_PER_POINT, scaleFor, turned, type Room } from '../view/layout.js';

/** The total and two more facts. */
const MIN_HEIGHT = 160;
/** The panel's share of the height where it and the pages both have to scroll. */
const SHARE = 0.45;
const MAX_SHARED_HEIGHT = 420;
/** Below this width, the sidebar and the panel together would leave the pages less than 400 px. */
const WIDTH_FOR_BOTH = 1024;

/** The height that is left under the tallest page on which an invoice starts. */
function heightLeftAt(zoom: Zoom, { sizes, view, invoices = [] }: State, room: Room): number {
  const tallest = invoices.reduce((most, invoice) => {
    const page = turned(sizes[(invoice.page ?? 1) - 1], view.rotation / 90);
    return Math.max(most, page.height * PIXELS_PER_POINT * scaleFor(zoom, page, room, sizes.length));
  }, 0);
  return Math.floor(room.height - tallest - 2 * gapIn(room)) - 1;
}

/** All that a single page leaves free. With more pages it takes less, so that the next one shows. */
function heightOfFacts(state: State, room: Room): number {
  const { zoom } = state.view;
  const free = heightLeftAt(typeof zoom === 'number' ? 'auto' : zoom, state, room);
  const share = Math.min(MAX_SHARED_HEIGHT, Math.round(room.height * SHARE));
  if (free < MIN_HEIGHT || isFlowing(state)) return share;
  return state.sizes.length === 1 ? free : Math.min(free, share);
}

/** It never hides part of an invoice unasked. With `flow` it would push the host's content down, so it stays closed. */
function opensUnasked(state: State, room: Room, height: number): boolean {
  const fits = height >= MIN_HEIGHT && heightLeftAt(state.view.zoom, state, room) >= height;
  const mayOpen = !isFlowing(state) && (state.facts || !state.isZooming);
  return Boolean(state.invoice && offeredControls(state).includes('facts') && isUpright(room) && fits && mayOpen);
}

export function placeFacts({ store, body }: Context, scope: Scope): void {
  /** What this last set. Any other value is the reader's choice, which stands. */
  let ours: State['facts'];
  let openedLast: Panel = 'facts';

  function place(): void {
    const { state } = store;
    const height = isFlowing(state) ? Math.min(innerHeight, screen.height) : body.clientHeight;
    const room = { width: body.clientWidth, height, spread: state.settings.spread };
    if (!state.doc || room.width === 0) return;
    const factsHeight = heightOfFacts(state, room);
    body.classList.toggle('upright', isUpright(room));
    body.style.setProperty('--facts-height', `${state.facts ? factsHeight : 0}px`);
    if (state.facts === ours)
      store.set({ facts: (ours = opensUnasked(state, room, factsHeight) ? 'unasked' : undefined) });
    else if (state.facts && state.sidebar && !isUpright(room) && room.width < WIDTH_FOR_BOTH)
      store.set({ [openedLast === 'facts' ? 'sidebar' : 'facts']: false });
  }

  for (const name of ['sidebar', 'facts'] as const) store.during(name, () => (openedLast = name), scope);
  watchSize(scope, body, place);
  store.watch(['invoice', 'invoices', 'view', 'isZooming', 'settings', 'sidebar', 'facts'], place, scope);
}
