// Places within a page, to which links, matches and facts lead. The viewport goes to the top of a page by itself.
import type { Rect } from '../../api/types.js';
import { clamp } from '../clamp.js';
import type { Anchor, Destination, ViewerStore } from '../state/model.js';
import { turnRect } from './layout.js';
import { followTallBox } from './tall-box.js';
import type { Viewport } from './viewport.js';

/** Gives the spot to which it has moved, if it has. */
function reach(viewport: Viewport, { page, top = 0, area }: Destination): Anchor | undefined {
  const { width, height } = viewport.sizes[page - 1];
  const { clientWidth, clientHeight } = viewport.element;
  const [index, turns] = [page - 1, viewport.view.rotation / 90];
  if (!area) {
    const anchor = { index, x: 0.5, y: turns ? 0 : clamp(top / height, 0, 1) };
    if (top) viewport.goTo(index, anchor.y ? anchor : undefined, { x: clientWidth / 2, y: 12 });
    return anchor;
  }
  const part = area.map((points, side) => points / (side % 2 ? height : width)) as Rect;
  const isSeen = viewport.pages
    .get(index)
    ?.view.every((edge, side) => (side < 2 ? edge <= part[side] : edge >= part[side]));
  if (isSeen) return void viewport.makeCurrent(index);
  const [left, upper, right, lower] = turnRect(part, turns);
  const anchor = { index, x: (left + right) / 2, y: (upper + lower) / 2 };
  viewport.goTo(index, anchor, { x: clientWidth / 2, y: clientHeight / 3 });
  return anchor;
}

export function followDestinations(store: ViewerStore, viewport: Viewport): void {
  const scrollHostTo = followTallBox(viewport);
  const follow = (destination: Destination): void => {
    const anchor = reach(viewport, destination);
    if (anchor) scrollHostTo(viewport.pointOf(anchor).y);
  };
  store.during('destination', follow, viewport.scope);
}
