// A box far taller than the screen is scrolled by the page around it. Unseen bands tell which part of it shows,
// through any scroller, frame or transform on the way.
import { clamp } from '../clamp.js';
import { attach, h, place, watchSize } from '../dom.js';
import { Scope } from '../scope.js';
import type { Viewport } from './viewport.js';

const MIN_BAND_HEIGHT = 200;
const MAX_BANDS = 2000;

function layBands(viewport: Viewport, scope: Scope): HTMLElement[] {
  const count = Math.min(MAX_BANDS, Math.ceil(viewport.room.height / MIN_BAND_HEIGHT));
  const height = viewport.room.height / count;
  const bands: HTMLElement[] = Array.from({ length: count }, () => h('div'));
  const seen = new Set<number>();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      seen[isIntersecting ? 'add' : 'delete'](bands.indexOf(target as HTMLElement));
    if (seen.size === 0) return;
    const top = Math.min(...seen) * height;
    const span = (viewport.span = { top, height: (Math.max(...seen) + 1) * height - top });
    // The page in the middle of the screen is the current one, except at the very start.
    viewport.makeCurrent(viewport.anchorAt({ x: 0, y: top && top + span.height / 2 }).index);
  });
  for (const band of bands) {
    band.style.height = `${height}px`;
    observer.observe(band);
  }
  const ruler = attach(scope, viewport.element.parentElement!, h('div', {}, ...bands));
  place(ruler, [0, 0, 100, 100], '%');
  Object.assign(ruler.style, { position: 'absolute', visibility: 'hidden' });
  scope.onEnd(() => observer.disconnect());
  return bands;
}

/** While the viewport is such a box, tells it what shows. Gives a way to bring a height in it onto the screen. */
export function followTallBox(viewport: Viewport): (y: number) => void {
  let bands: HTMLElement[] = [];
  let laid: { height: number; scope: Scope } | undefined;
  const measure = (): void => {
    viewport.measure();
    if (laid?.height === viewport.room.height) return;
    laid?.scope.end();
    laid = { height: viewport.room.height, scope: new Scope(viewport.scope) };
    bands = viewport.isTall ? layBands(viewport, laid.scope) : [];
  };
  measure();
  watchSize(viewport.scope, viewport.element, measure);
  return (y) =>
    bands[clamp(Math.floor((y / viewport.room.height) * bands.length), 0, bands.length - 1)]?.scrollIntoView();
}
