// Turns the selected text into highlights, one for each page.
import type { HighlightMark, Rect, TextSpan } from '../../../api/types.js';
import type { TextSelection } from '../../selection/index.js';
import { inOrder, isSame } from '../../selection/positions.js';
import { FONT_PIXELS, widthOf } from '../../view/text.js';
import { hullOf, rounded, type Spot } from '../geometry.js';
import type { Session } from '../session.js';

/** The part of a span between two offsets, with its characters spaced as in the text layer. */
function rectOf({ x, y, length, size, angle }: TextSpan, text: string, from: number, to: number): Rect {
  const naturalOf = (part: string): number => (part ? (widthOf(part) * size) / FONT_PIXELS : 0);
  const spacing = (length - naturalOf(text)) / [...text].length;
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
  const corners = [from, to].flatMap((offset) => {
    const before = text.slice(0, offset);
    const along = naturalOf(before) + spacing * [...before].length;
    return [0, size].map((across): Spot => [x + along * cos - across * sin, y + along * sin + across * cos]);
  });
  return hullOf(corners).map(rounded) as Rect;
}

/** Joins the words of a line, but not the columns of a table. */
function addTo(line: Rect[], rect: Rect, gap: number): void {
  const last = line[line.length - 1];
  const isNear = last && [0, 1].every((axis) => rect[axis] - last[axis + 2] < gap && last[axis] - rect[axis + 2] < gap);
  if (!isNear) line.push(rect);
  else line[line.length - 1] = last.map((edge, side) => (side < 2 ? Math.min : Math.max)(edge, rect[side])) as Rect;
}

function rectsBetween(lines: TextSpan[][], from: number, to: number, skipped: Set<number>): Rect[] {
  let end = 0;
  return lines.flatMap((spans) => {
    const line: Rect[] = [];
    for (const span of spans) {
      const text = span.text.replace(/^ /, '');
      const start = (end += span.text.length) - text.length;
      if (text && start < to && end > from && !skipped.has(start))
        addTo(line, rectOf(span, text, Math.max(0, from - start), Math.min(text.length, to - start)), span.size);
    }
    end += '\n'.length;
    return line.filter(([left, top, right, bottom]) => left < right && top < bottom);
  });
}

export const hasSelection = ({ extent }: TextSelection): boolean => Boolean(extent && !isSame(...extent.ends));

export async function highlightSelection(session: Session, selection: TextSelection): Promise<void> {
  if (!hasSelection(selection)) return;
  const { store } = session.context;
  const [first, last] = inOrder(selection.extent!.ends);
  const skipped = new Set(selection.extent!.skipped.map(({ offset }) => offset));
  selection.clear();
  const added: HighlightMark[] = [];
  try {
    for (let page = first.page; page <= last.page; page++) {
      const [from, to] = [page === first.page ? first.offset : 0, page === last.page ? last.offset : Infinity];
      const rects = rectsBetween(await session.viewport.doc.textLines(page), from, to, skipped);
      if (rects.length > 0) added.push({ type: 'highlight', page, rects });
    }
  } catch (error) {
    return store.ask('warn', error);
  }
  if (added.length === 0) return;
  const { edits } = session;
  const place = { page: added[0].page, rect: added[0].rects[0] };
  session.change({ edits: { ...edits, marks: [...edits.marks, ...added] }, place });
}
