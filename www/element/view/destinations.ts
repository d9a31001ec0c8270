// Goes to places within a page, for links, search matches, facts and `goTo`. The viewport handles the top of a page.
import type { Rect, Size } from '../../api/types.js';
import { clamp } from '../clamp.js';
import type { Destination, ViewerStore } from '../state/model.js';
import { turnRect } from './layout.js';
import type { Viewport } from './viewport.js';

/** Between the edge of the view and a place that is brought to it. */
const MARGIN = 12;

/** A rectangle in points, as fractions of its page. What lies outside the page is cut off. */
export const fractionsOf = (rect: Rect, { width, height }: Size): Rect =>
  rect.map((points, side) => clamp(points / (side % 2 ? height : width), 0, 1)) as Rect;

function goToHeight(viewport: Viewport, index: number, top: number): void {
  const y = viewport.view.rotation ? 0 : clamp(top / viewport.sizes[index].height, 0, 1);
  viewport.goTo(index, y ? { index, x: 0.5, y } : undefined, { x: viewport.element.clientWidth / 2, y: MARGIN });
}

/** An area that is in view stays where it is. Any other goes a third of the way down, or starts at the view's corner. */
function goToArea(viewport: Viewport, index: number, rect: Rect): void {
  const area = fractionsOf(rect, viewport.sizes[index]);
  const [left, top, right, bottom] = turnRect(area, viewport.view.rotation / 90);
  const middle = { index, x: (left + right) / 2, y: (top + bottom) / 2 };
  if (viewport.visibilityOf(index, area).share > 0.999) return viewport.goTo(index, middle, viewport.pointOf(middle));
  const [, , width, height] = viewport.extentOf(index, area);
  const [, , viewWidth, viewHeight] = viewport.scroller.view;
  const x = Math.max(MARGIN, (viewWidth - width) / 2) + width / 2;
  const y = Math.max(0, (viewHeight - height) / 3) + height / 2;
  viewport.goTo(index, middle, { x, y });
}

export function followDestinations(store: ViewerStore, viewport: Viewport): void {
  function follow({ page, top, area }: Destination): void {
    if (area) goToArea(viewport, page - 1, area);
    else if (top) goToHeight(viewport, page - 1, top);
  }
  store.during('destination', follow, viewport.scope);
}
