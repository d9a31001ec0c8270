import { ancestorsOf, magnificationOf } from './projection.js';
import type { Viewport } from './viewport.js';

/** Keeps the pages sharp under a scaled ancestor. No event reports a transform, so this watches what may set one. */
export function followMagnification(viewport: Viewport): void {
  const { element, scope } = viewport;
  let isDue = false;
  const measure = (): void => {
    isDue = false;
    if (scope.ended) return;
    viewport.magnify(Math.round(magnificationOf(element) * 1000) / 1000);
    // A popup that slides in also changes which part of a flowing viewer is on screen.
    viewport.onScroll();
  };
  const measureSoon = (): void => {
    if (!isDue) requestAnimationFrame(measure);
    isDue = true;
  };
  const observer = new MutationObserver(measureSoon);
  scope.onEnd(() => observer.disconnect());
  for (const box of ancestorsOf(element)) {
    observer.observe(box, { attributeFilter: ['style', 'class'] });
    for (const type of ['transitionend', 'animationend']) scope.listen(box, type, measureSoon);
  }
  scope.listen(window, 'resize', measureSoon);
  scope.listen(element, 'pointerenter', measureSoon);
  measure();
}
