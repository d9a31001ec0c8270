import { setAttributes } from '../dom.js';
import { rounded, type Spot } from './geometry.js';

/** A point closer than this to the last, in pixels of the screen, is a tremor. */
const MIN_STEP_PIXELS = 2.5;

/** Adds a point to a stroke whose unit is `scale` pixels. */
export function extend(stroke: Spot[], [x, y]: Spot, scale = 1): void {
  const last = stroke[stroke.length - 1];
  if (!last || Math.hypot(x - last[0], y - last[1]) * scale >= MIN_STEP_PIXELS) stroke.push([rounded(x), rounded(y)]);
}

/** The curve that is saved: through the middles between the points, which are its control points. */
function curveOf(stroke: Spot[]): string {
  const bends = stroke.slice(1, -1).map(([x, y], index) => {
    const next = stroke[index + 2];
    return `Q${x},${y} ${(x + next[0]) / 2},${(y + next[1]) / 2}`;
  });
  return `M${stroke[0]}${bends.join('')}L${stroke[stroke.length - 1]}`;
}

export function drawStrokes(path: Element, strokes: Spot[][]): void {
  setAttributes(path, { d: strokes.map(curveOf).join('') });
}
