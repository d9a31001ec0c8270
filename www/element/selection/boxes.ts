// A line of text runs across an invoice's boxes: the buyer's name, then the seller's. A short drag down one box should
// not pick up the other.
import type { TextSpan } from '../../api/types.js';
import type { Piece } from '../view/text.js';

/** A longer drag is taken to mean everything on its way. */
const MAX_BOX_LINES = 8;

type Extent = [left: number, right: number];

function extentOf({ x, length, size, angle }: TextSpan): Extent {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
  const corners = [x, x + length * cos, x - size * sin, x + length * cos - size * sin];
  return [Math.min(...corners), Math.max(...corners)];
}

/** The pieces between two offsets of a page that a clear vertical gap separates from the pieces at both ends. */
export function outsideBox(pieces: Piece[], from: number, to: number): Piece[] {
  let others = pieces.filter(({ offset, node }) => offset + node.length >= from && offset <= to);
  const [first, last] = [others[0], others[others.length - 1]];
  if (!first || last.line - first.line >= MAX_BOX_LINES || [first, last].some(({ span }) => span.angle % 359 > 1))
    return [];
  const edges = [...extentOf(first.span), ...extentOf(last.span)];
  let [left, right] = [Math.min(...edges), Math.max(...edges)];
  const isApart = ({ span }: Piece): boolean => {
    const [start, end] = extentOf(span);
    // A label that runs down the page stands between two boxes, and belongs to neither.
    const reach = span.angle % 359 > 1 ? 0 : span.size;
    if (start > right + reach || end < left - reach) return true;
    [left, right] = [Math.min(left, start), Math.max(right, end)];
    return false;
  };
  // The box grows by whatever touches it, until nothing more does.
  for (let count = Infinity; others.length < count; others = others.filter(isApart)) count = others.length;
  return others;
}

/** A part of a page's text without some of its pieces, and without the lines that this leaves empty. */
export function textWithout(text: string, from: number, to: number, skipped: Piece[]): string {
  const starts = [from, ...skipped.map(({ offset, node }) => offset + node.length)];
  const kept = starts.map((start, index) => text.slice(start, skipped[index]?.offset ?? to)).join('');
  return skipped.length > 0 ? kept.replace(/\s*\n\s*/g, '\n') : kept;
}
