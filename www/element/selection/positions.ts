// Places in the document's text, and how they map to the pointer and to the text layer's nodes.
import type { TextSpan } from '../../api/types.js';
import { turnRect } from '../view/layout.js';
import type { PageView } from '../view/page.js';
import { pointIn, type ClientPoint } from '../view/projection.js';
import { boundaryAt, piecesOf, relativeTo, type Piece } from '../view/text.js';
import type { Point, Viewport } from '../view/viewport.js';

/** A distance across the writing counts this many times, so that a line wins over its neighbours above and below. */
const ACROSS_WEIGHT = 3;
/** A press this close to text selects, even where the page could pan. */
const NEAR_PIXELS = 14;

/** `offset` is an index of `doc.text(page)`. It is infinite for the end of the page. */
export interface Position {
  page: number;
  offset: number;
}

/** Where a selection was started, and where it has been extended to. */
export type Ends = [anchor: Position, focus: Position];

export type Boundary = [node: Node, offset: number];

export const isSame = (a: Position, b: Position): boolean => a.page === b.page && a.offset === b.offset;

export const inOrder = ([a, b]: Ends): Ends =>
  a.page < b.page || (a.page === b.page && a.offset <= b.offset) ? [a, b] : [b, a];

export const wholeDocument = ({ doc }: Viewport): Ends => [
  { page: 1, offset: 0 },
  { page: doc.numPages, offset: Infinity },
];

export const pagesOf = (viewport: Viewport): PageView[] => [...viewport.pages.values()];
const outside = (at: number, length: number): number => Math.max(0, -at, at - length);

function least<Item>(items: Item[], measure: (item: Item) => number): [item: Item | undefined, measure: number] {
  let best: [Item | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const measured = measure(item);
    if (measured < best[1]) best = [item, measured];
  }
  return best;
}

/** The pointer in points of the upright page, and the CSS pixels to a point. */
export function pointOn(page: PageView, rotation: number, pointer: ClientPoint): Point & { scale: number } {
  const { offsetWidth, offsetHeight } = page.element;
  const { width, height } = page.size;
  const shown = pointIn(page, pointer);
  const [across, down] = [shown.x / offsetWidth, shown.y / offsetHeight];
  const [x, y] = turnRect([across, down, across, down], 4 - rotation / 90);
  return { x: x * width, y: y * height, scale: (offsetWidth + offsetHeight) / (width + height) };
}

function gapTo(span: TextSpan, { x, y }: Point): [along: number, across: number] {
  const [along, across] = relativeTo(span, x, y);
  return [outside(along, span.length), outside(across, span.size)];
}

function nearestPiece(pieces: Piece[], point: Point): [piece: Piece | undefined, distance: number] {
  return least(pieces, ({ span }) => {
    const [along, across] = gapTo(span, point);
    return Math.hypot(along, across * ACROSS_WEIGHT);
  });
}

function pieceAt(pieces: Piece[], offset: number): Piece | undefined {
  return pieces.find((piece) => piece.offset + piece.node.length >= offset);
}

/**
 * The character boundary that is nearest to the pointer. While the pointer is level with the `anchor` and over no other
 * line, it stays on the anchor's line, so a drag that overshoots a value does not jump into the next box.
 */
export function positionAt(
  viewport: Viewport,
  pointer: ClientPoint,
  anchor?: Position,
): (Position & { isNear: boolean }) | undefined {
  const shown = pagesOf(viewport).filter(({ element }) => element.offsetWidth > 0);
  const placed = shown.map((page) => ({ page, point: pointOn(page, viewport.view.rotation, pointer) }));
  const [found] = least(placed, ({ page: { size }, point: { x, y, scale } }) => {
    return Math.hypot(outside(x, size.width), outside(y, size.height)) * scale;
  });
  if (!found) return undefined;
  const { page, point } = found;
  const pieces = piecesOf(page);
  const [nearest, distance] = nearestPiece(pieces, point);
  if (!nearest) return { page: page.number, offset: point.y < page.size.height / 2 ? 0 : Infinity, isNear: false };

  const start = anchor?.page === page.number && distance > 0 ? pieceAt(pieces, anchor.offset) : undefined;
  const isLevel = start && gapTo(start.span, point)[1] < start.span.size / 2;
  const ownLine = isLevel ? pieces.filter(({ line }) => line === start.line) : [nearest];
  const piece = nearestPiece(ownLine, point)[0]!;
  const [along] = relativeTo(piece.span, point.x, point.y);
  const isNear = Math.hypot(...gapTo(piece.span, point)) * point.scale < NEAR_PIXELS;
  return { page: page.number, offset: piece.offset + boundaryAt(piece, along), isNear };
}

/** A position whose page has no text in the DOM stands at the nearest place that is there. */
export function boundaryOf(viewport: Viewport, { page: number, offset }: Position): Boundary {
  const { sheet } = viewport;
  const [page] = least(pagesOf(viewport), (one) => (one.number >= number ? one.number : Infinity));
  if (!page) return [sheet, sheet.childNodes.length];
  const { overlay } = page;
  if (page.number > number) return [overlay, 0];
  const piece = pieceAt(piecesOf(page), offset);
  if (piece) return [piece.node, Math.max(0, offset - piece.offset)];
  return [overlay, offset > 0 ? overlay.childNodes.length : 0];
}

/** Undefined for a place that is on no page. */
export function positionOf(viewport: Viewport, [node, offset]: Boundary): Position | undefined {
  if (!viewport.sheet.contains(node)) return undefined;
  const boundary = node.ownerDocument!.createRange();
  boundary.setStart(node, offset);
  const isAhead = (other: Node): boolean => boundary.comparePoint(other, 0) >= 0;
  const pages = pagesOf(viewport).sort((a, b) => a.number - b.number);
  const page = pages.find(({ element }) => element.contains(node) || isAhead(element));
  if (!page) return { page: pages.pop()!.number, offset: Infinity };
  const pieces = piecesOf(page);
  const own = pieces.find((piece) => piece.node === node);
  const next = own ?? pieces.find((piece) => isAhead(piece.node));
  return { page: page.number, offset: next ? next.offset + (own ? offset : 0) : Infinity };
}
