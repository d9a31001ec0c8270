// Transparent text over each page, which shows the selection and is read by screen readers.
import type { Doc, TextSpan } from '../../api/types.js';
import { h } from '../dom.js';
import { textsOf } from '../state/page-texts.js';
import type { PageView } from './page.js';

/** Every span is set at this size and scaled, since browsers in Chinese refuse a font under 12px. */
export const FONT_PIXELS = 32;
/** The browser's layout of this many stays well within one frame's time. */
const SPANS_PER_TURN = 120;

/** One span of a page's text layer. */
export interface Piece {
  span: TextSpan;
  node: Text;
  /** Where the node's text starts in `doc.text(page)`. */
  offset: number;
  /** The index of its line. */
  line: number;
}

const pieces = new WeakMap<PageView, Piece[]>();

/** The spans that have been laid over a page so far, in reading order. */
export const piecesOf = (page: PageView): Piece[] => pieces.get(page) ?? [];

let lastTurn: Promise<unknown> = Promise.resolve();
let ruler: CanvasRenderingContext2D | null | undefined;

/** Waits for an animation frame of its own, in one queue for all pages of all viewers. */
function takeTurn(): Promise<unknown> {
  return (lastTurn = lastTurn.then(() => new Promise((wake) => requestAnimationFrame(() => setTimeout(wake)))));
}

export function widthOf(text: string): number {
  if (!ruler) {
    ruler = h('canvas', { width: 1, height: 1 }).getContext('2d');
    // As in the style sheet. It is named, since the generic family changes with the language.
    if (ruler) ruler.font = `${FONT_PIXELS}px Arial, sans-serif`;
  }
  return ruler?.measureText(text).width || FONT_PIXELS * text.length;
}

/** A point in the axes of a span: along its writing and across it, from its corner. */
export function relativeTo(span: TextSpan, x: number, y: number): [along: number, across: number] {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((span.angle * Math.PI) / 180));
  return [(x - span.x) * cos + (y - span.y) * sin, (y - span.y) * cos - (x - span.x) * sin];
}

/** The offset in a piece's node of the character boundary that is nearest to a distance along it, in points. */
export function boundaryAt({ span, node }: Piece, along: number): number {
  const characters = [...node.data];
  const widths = characters.map(widthOf);
  const pixels = FONT_PIXELS / span.size;
  const spacing = (span.length * pixels - widths.reduce((sum, width) => sum + width, 0)) / widths.length;
  let [count, left] = [0, along * pixels];
  while (count < widths.length && left > (widths[count] + spacing) / 2) left -= widths[count++] + spacing;
  return characters.slice(0, count).join('').length;
}

/** Spans that lie level with each other share one transform, since the browser's work grows with the transforms. */
class Run {
  // Not a div, which Firefox copies as a line of its own.
  readonly element = h('span.run');
  /** How far the spans reach, in points along the writing. */
  private end = 0;

  constructor(private readonly first: TextSpan) {
    const { x, y, angle, size } = first;
    this.element.style.transform = `translate(${x}px,${y}px) rotate(${angle}deg) scale(${size / FONT_PIXELS})`;
  }

  accepts({ x, y, angle, size }: TextSpan): boolean {
    const { first } = this;
    const [, across] = relativeTo(first, x, y);
    return Math.abs(angle - first.angle) <= 0.2 && Math.abs(across) + Math.abs(size - first.size) <= size / 5;
  }

  add({ text, x, y, length }: TextSpan): Text {
    const { first } = this;
    const [along] = relativeTo(first, x, y);
    // A gap is a space of no width outside the span, so that a drag over a number never picks it up.
    const words = text.replace(/^ /, '');
    if (words !== text) this.element.append(' ');
    const pixels = FONT_PIXELS / first.size;
    const node = new Text(words);
    const { style } = this.element.appendChild(h('span', {}, node));
    style.marginLeft = `${(along - this.end) * pixels}px`;
    style.width = `${length * pixels}px`;
    style.letterSpacing = `${(length * pixels - widthOf(words)) / [...words].length}px`;
    this.end = along + length;
    return node;
  }
}

export async function addText(doc: Doc, page: PageView): Promise<void> {
  const lines = await doc.textLines(page.number);
  // So that whatever can be seen selected can be copied at once.
  textsOf(doc).set(page.number, lines.map((spans) => spans.map(({ text }) => text).join('')).join('\n'));
  const layer = h('div.text', { 'aria-busy': true });
  page.overlay.prepend(layer);
  const laid: Piece[] = [];
  pieces.set(page, laid);
  let end = 0;
  for (const [line, spans] of lines.entries()) {
    let run: Run | undefined;
    for (const span of spans) {
      if (laid.length % SPANS_PER_TURN === 0) await takeTurn();
      if (!page.element.parentNode) return;
      if (!run?.accepts(span)) layer.append((run = new Run(span)).element);
      const node = run.add(span);
      end += span.text.length;
      laid.push({ span, node, offset: end - node.length, line });
    }
    layer.append(h('br'));
    end += '\n'.length;
  }
  layer.removeAttribute('aria-busy');
}
