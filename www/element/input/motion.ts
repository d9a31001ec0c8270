import type { Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Anchor } from '../state/model.js';
import { MAX_SCALE, MIN_SCALE } from '../state/navigation.js';
import { scaleFor, turned } from '../view/layout.js';
import type { Point, Viewport } from '../view/viewport.js';

export const MOTION_MS = 180;

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The scale that a zoom comes to on one page; by default the zoom that is set. */
export function scaleOn({ sizes, view, room }: Viewport, index: number, zoom = view.zoom): number {
  return scaleFor(zoom, turned(sizes[index], view.rotation / 90), room, sizes.length);
}

/** Zooms for one frame of a gesture, without drawing the pages again. */
export function zoomPassing(viewport: Viewport, scale: number, at: Point, anchor: Anchor): void {
  // A poster fits the screen only below the usual least scale.
  const least = Math.min(MIN_SCALE, scaleOn(viewport, anchor.index, 'page-fit'));
  viewport.zoomTo(clamp(scale, least, MAX_SCALE), at, anchor, true);
}

export function animateZoom(viewport: Viewport, zoom: Zoom, tapped: Point): void {
  // Beside or beneath the pages, the nearest spot of a page stays put. The tapped one would push them out of view.
  const { index, x, y } = viewport.anchorAt(tapped);
  const anchor = { index, x: clamp(x, 0, 1), y: clamp(y, 0, 1) };
  const at = viewport.pointOf(anchor);
  const [from, to] = [scaleOn(viewport, anchor.index), scaleOn(viewport, anchor.index, zoom)];
  const start = performance.now();
  const step = (): void => {
    if (viewport.scope.ended) return;
    const progress = prefersReducedMotion() ? 1 : (performance.now() - start) / MOTION_MS;
    if (progress >= 1) return viewport.zoomTo(zoom, at, anchor);
    zoomPassing(viewport, from * (to / from) ** (1 - (1 - progress) ** 2), at, anchor);
    requestAnimationFrame(step);
  };
  step();
}
