// A box far taller than the screen is scrolled by the page around it. Unseen bands tell which part of it shows,
// through any scroller, frame or transform on the way.
import { attach, h, place } from '../dom.js';
import type { Scope } from '../scope.js';

const MIN_BAND_HEIGHT = 200;
const MAX_BANDS = 2000;

/** Reports the heights in `box` between which it is on screen. Gives a way to bring a height there. */
export function watchTallBox(
  box: HTMLElement,
  scope: Scope,
  onSeen: (top: number, bottom: number) => void,
): (y: number) => void {
  const count = Math.min(MAX_BANDS, Math.ceil(box.offsetHeight / MIN_BAND_HEIGHT));
  const height = box.offsetHeight / count;
  const seen = new Set<number>();
  const bands = Array.from({ length: count }, () => h('div'));
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      seen[isIntersecting ? 'add' : 'delete'](bands.indexOf(target as HTMLDivElement));
    if (seen.size > 0) onSeen(Math.min(...seen) * height, (Math.max(...seen) + 1) * height);
  });
  for (const band of bands) {
    band.style.height = `${height}px`;
    observer.observe(band);
  }
  const ruler = attach(scope, box.parentElement!, h('div', {}, ...bands));
  place(ruler, [0, 0, 100, 100], '%');
  Object.assign(ruler.style, { position: 'absolute', visibility: 'hidden' });
  scope.onEnd(() => observer.disconnect());
  return (y) => bands[Math.min(count - 1, Math.max(0, Math.floor(y / height)))].scrollIntoView();
}
