// Where marks lie, in points of the upright page.
import type { Mark, Rect, Size, Turn } from '../../api/types.js';
import { clamp } from '../clamp.js';
import { turned } from '../view/layout.js';

export type Spot = [x: number, y: number];

export const INK_WIDTH = 2;
export const FONT_SIZE = 12;
export const MIN_FONT_SIZE = 4;
/** The size of all text in the style sheet, which is then scaled. */
export const TYPE_PIXELS = 16;

/** Finer than any screen or printer shows, and short in JSON. */
export const rounded = (points: number): number => Math.round(points * 100) / 100;

export const sizeOf = ([left, top, right, bottom]: Rect): Size => ({ width: right - left, height: bottom - top });
export const middleOf = ([left, top, right, bottom]: Rect): Spot => [(left + right) / 2, (top + bottom) / 2];

export const rectAround = ([x, y]: Spot, { width, height }: Size): Rect =>
  [x - width / 2, y - height / 2, x + width / 2, y + height / 2].map(rounded) as Rect;

export const contains = ([left, top, right, bottom]: Rect, [x, y]: Spot): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** Turns a step clockwise. */
export const turnStep = ([x, y]: Spot, degrees: number): Spot =>
  degrees % 360 ? turnStep([-y, x], degrees - 90) : [x, y];

/** How to turn a mark so that it stands upright in a turned view. */
export const against = (rotation: number): Turn => ((360 - rotation) % 360) as Turn;

export function hullOf(spots: Spot[], margin = 0): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of spots)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  return [left - margin, top - margin, right + margin, bottom + margin];
}

const cornersOf = ([left, top, right, bottom]: Rect): Spot[] => [
  [left, top],
  [right, bottom],
];

export function boundsOf(mark: Mark): Rect {
  if (mark.type === 'ink') return hullOf(mark.strokes.flat(), (mark.width ?? INK_WIDTH) / 2);
  return mark.type === 'highlight' ? hullOf(mark.rects.flatMap(cornersOf)) : mark.rect;
}

/** Scales a mark about its top left corner, and moves it. */
export function reshaped<Shaped extends Mark>(mark: Shaped, factor: number, [dx, dy]: Spot = [0, 0]): Shaped {
  const [left, top] = boundsOf(mark);
  const move = ([x, y]: Spot): Spot =>
    [left + (x - left) * factor + dx, top + (y - top) * factor + dy].map(rounded) as Spot;
  if (mark.type === 'highlight') return mark;
  if (mark.type === 'ink') {
    const strokes = mark.strokes.map((stroke) => stroke.map(move));
    return { ...mark, strokes, width: rounded((mark.width ?? INK_WIDTH) * factor) };
  }
  const fontSize = mark.type === 'text' && { fontSize: rounded((mark.fontSize ?? FONT_SIZE) * factor) };
  return { ...mark, rect: cornersOf(mark.rect).flatMap(move), ...fontSize };
}

/** Moves a mark as far as it stays on a page of that size. */
export function moved<Shaped extends Mark>(mark: Shaped, [dx, dy]: Spot, { width, height }: Size): Shaped {
  const [left, top, right, bottom] = boundsOf(mark);
  return reshaped(mark, 1, [clamp(dx, -left, width - right), clamp(dy, -top, height - bottom)]);
}

/** The factor at which one size just fits into another. */
export const fitOf = (size: Size, room: Size): number => Math.min(room.width / size.width, room.height / size.height);

/**
 * Lays an element over a rectangle, with its content turned, and with `unit` points to one of its pixels. Text is set at
 * one size and scaled, since iOS zooms in on a field under 16px, and browsers in Chinese refuse a font under 12px.
 */
export function layOn(element: HTMLElement, rect: Rect, rotation = 0, unit = 1): void {
  const { width, height } = turned(sizeOf(rect), rotation / 90);
  const [x, y] = middleOf(rect);
  Object.assign(element.style, {
    width: `${width / unit}px`,
    height: `${height / unit}px`,
    transform: `translate(${x}px,${y}px) rotate(${rotation}deg) scale(${unit}) translate(-50%,-50%)`,
  });
  element.style.setProperty('--point', `${1 / unit}px`);
  element.style.setProperty('--width', element.style.width);
}

/** Lays text of a size over a rectangle, or smaller if `text` would overflow, as in the saved file. */
export function layText(
  element: HTMLElement,
  rect: Rect,
  rotation: number | undefined,
  size: number,
  text = element,
): void {
  do layOn(element, rect, rotation, size / TYPE_PIXELS);
  while (text.scrollHeight > element.clientHeight + 1 && (size *= 0.95) >= MIN_FONT_SIZE);
}
