// Where each page goes. Lengths are CSS pixels unless they are said to be points.
import type { Rect, Size } from '../../api/types.js';
import type { Spread, Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { View } from '../state/model.js';
import { MAX_SCALE, rowOf } from '../state/navigation.js';

export const PIXELS_PER_POINT = 96 / 72;
/** A viewer below this width is laid out for a phone. */
export const NARROW_WIDTH = 600;
const MAX_AUTO_SCALE = 1.25;
/** An invoice's usual 9 pt type is then just over 7 px high. */
const MIN_LEGIBLE_SCALE = 0.6;
/** Browsers limit an element's height to some millions of pixels, so a taller document is laid out a part at a time. */
const MAX_LAYOUT_HEIGHT = 3_000_000;

/** The space that the pages are fitted to, and how they share it. With `flow` its height is infinite. */
export interface Room extends Size {
  spread: Spread;
}

export interface Box extends Size {
  top: number;
  /** From the layout's vertical centre line. */
  left: number;
  scale: number;
}

export interface Layout extends Size {
  /** One for every page. Only those from `first` to `last` have a position. */
  boxes: Box[];
  first: number;
  last: number;
  gap: number;
}

export function turned({ width, height }: Size, turns: number): Size {
  return turns % 2 ? { width: height, height: width } : { width, height };
}

/** Rotates a rectangle given in fractions of a page clockwise with that page. */
export function turnRect(rect: Rect, turns: number): Rect {
  const [left, top, right, bottom] = rect;
  return turns % 4 ? turnRect([1 - bottom, left, 1 - top, right], turns - 1) : rect;
}

/** Whether a space has its spare room beneath a page, and not beside it. */
export const isUpright = ({ width, height }: Size): boolean => width < NARROW_WIDTH || height > width;

export const gapIn = (room: Size): number => (room.width < NARROW_WIDTH ? 8 : 20);

/** Each page is fitted separately, so one wide page does not shrink all the others. */
export function scaleFor(zoom: Zoom, page: Size, room: Room, pages: number): number {
  if (typeof zoom === 'number') return zoom;
  const gap = gapIn(room);
  const columns = room.spread === 'none' || pages === 1 ? 1 : 2;
  const across = ((room.width - gap) / columns - gap) / (page.width * PIXELS_PER_POINT);
  const down = (room.height - 2 * gap) / (page.height * PIXELS_PER_POINT);
  const showsWhole = pages === 1 && down >= MIN_LEGIBLE_SCALE;
  const auto = Math.min(MAX_AUTO_SCALE, showsWhole ? down : page.width > page.height ? Math.max(1, down) : Infinity);
  return clamp(Math.min(across, zoom === 'auto' ? auto : zoom === 'page-fit' ? down : across), 0.001, MAX_SCALE);
}

/** Lays out the pages around the one at index `around`, on whole device pixels. */
export function layOut(sizes: Size[], view: View, room: Room, around: number, ratio: number): Layout {
  const snap = (length: number): number => Math.max(1, Math.round(length * ratio)) / ratio;
  const rowAt = (index: number): [number, number] => rowOf(index, room.spread, sizes.length);
  const gap = snap(gapIn(room));
  const boxes = sizes.map((size) => {
    const page = turned(size, view.rotation / 90);
    const scale = scaleFor(view.zoom, page, room, sizes.length);
    const factor = scale * PIXELS_PER_POINT;
    const width = snap(page.width * factor);
    return { top: 0, left: -width / 2, width, height: snap(page.height * factor), scale };
  });

  let [first, last] = [around, around];
  for (let length = 0; view.scrollMode !== 'page' && length < MAX_LAYOUT_HEIGHT && last - first < boxes.length - 1;) {
    if (first > 0) length += boxes[--first].height + gap;
    if (last < boxes.length - 1) length += boxes[++last].height + gap;
  }
  [first, last] = [rowAt(first)[0], rowAt(last)[1]];

  let [width, height] = [0, gap];
  for (let index = first; index <= last; index = rowAt(index)[1] + 1) {
    const [left, right] = rowAt(index).map((end) => boxes[end]);
    const rowWidth = left === right ? left.width : left.width + gap + right.width;
    left.left = -rowWidth / 2;
    right.left = rowWidth / 2 - right.width;
    left.top = right.top = height;
    height += Math.max(left.height, right.height) + gap;
    width = Math.max(width, rowWidth + 2 * gap);
  }
  return { boxes, first, last, gap, width, height };
}

/** The index of the page at a point, or of the nearest one. `x` is from the centre line. */
export function indexAt({ boxes, first, last, gap }: Layout, y: number, x: number): number {
  let [low, high] = [first, last];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (boxes[middle].top - gap / 2 <= Math.max(y, gap)) low = middle;
    else high = middle - 1;
  }
  const hasLeftNeighbour = low > first && boxes[low - 1].top === boxes[low].top;
  return hasLeftNeighbour && x < boxes[low].left - gap / 2 ? low - 1 : low;
}
