import type { Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Anchor } from '../state/model.js';
import { MAX_SCALE, MIN_SCALE } from '../state/navigation.js';
import { scaleFor, turned } from '../view/layout.js';
import type { Point, Viewport } from '../view/viewport.js';

export const MOTION_MS = 180;

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The scale that a zoom comes to on one page; by default the zoom that is set. */
export function scaleOn({ sizes, view, room }: Viewport, index: number, zoom = view.zoom): number {
  return scaleFor(zoom, turned(sizes[index], view.rotation / 90), room, sizes.length);
}

/** One frame of a gesture. */
export function zoomPassing(viewport: Viewport, scale: number, at: Point, anchor: Anchor): void {
  // A poster fits the screen only below the usual least scale.
  const least = Math.min(MIN_SCALE, scaleOn(viewport, anchor.index, 'page-fit'));
  viewport.zoomTo(clamp(scale, least, MAX_SCALE), at, anchor, true);
}

export function animateZoom(viewport: Viewport, zoom: Zoom, at: Point): void {
  const anchor = viewport.anchorAt(at);
  const [from, to] = [scaleOn(viewport, anchor.index), scaleOn(viewport, anchor.index, zoom)];
  const start = performance.now();
  const step = (): void => {
    if (viewport.scope.ended) return;
    const progress = prefersStillness() ? 1 : (performance.now() - start) / MOTION_MS;
    if (progress >= 1) return viewport.zoomTo(zoom, at, anchor);
    zoomPassing(viewport, from * (to / from) ** (1 - (1 - progress) ** 2), at, anchor);
    requestAnimationFrame(step);
  };
  step();
}
