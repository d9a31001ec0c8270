// Unseen text over each page, for the system's own selection and for screen readers.
import type { Doc, TextSpan } from '../../api/types.js';
import { h } from '../dom.js';
import type { PageView } from './page.js';

/** Every span is set at this size and scaled, since browsers in Chinese refuse a font under 12px. */
const FONT_PIXELS = 32;
/** The browser's layout of this many stays well within one frame's time. */
const SPANS_PER_TURN = 120;

let lastTurn: Promise<unknown> = Promise.resolve();
let ruler: CanvasRenderingContext2D | null | undefined;

/** All pages of all viewers queue here, for a frame each. */
function takeTurn(): Promise<unknown> {
  return (lastTurn = lastTurn.then(() => new Promise((wake) => requestAnimationFrame(() => setTimeout(wake)))));
}

function widthOf(text: string): number {
  if (!ruler) {
    ruler = h('canvas', { width: 1, height: 1 }).getContext('2d');
    // As in the style sheet. It is named, since the generic family changes with the language.
    if (ruler) ruler.font = `${FONT_PIXELS}px Arial, sans-serif`;
  }
  return ruler?.measureText(text).width || FONT_PIXELS * text.length;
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

  /** Says whether the span belongs here. */
  add({ text, x, y, angle, size, length }: TextSpan): boolean {
    const { first } = this;
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
    const along = (x - first.x) * cos + (y - first.y) * sin;
    const across = (y - first.y) * cos - (x - first.x) * sin;
    if (Math.abs(angle - first.angle) > 0.2 || Math.abs(across) + Math.abs(size - first.size) > size / 5) return false;

    // A gap is a space of no width outside the span, so that a drag over a number never picks it up.
    const words = text.replace(/^ /, '');
    if (words !== text) this.element.append(' ');
    const pixels = FONT_PIXELS / first.size;
    const { style } = this.element.appendChild(h('span', {}, words));
    style.marginLeft = `${(along - this.end) * pixels}px`;
    style.width = `${length * pixels}px`;
    style.letterSpacing = `${(length * pixels - widthOf(words)) / [...words].length}px`;
    this.end = along + length;
    return true;
  }
}

export async function addText(doc: Doc, page: PageView): Promise<void> {
  const lines = await doc.textLines(page.number);
  const layer = h('div.text', { 'aria-busy': true });
  page.overlay.prepend(layer);
  let count = 0;
  for (const line of lines) {
    let run: Run | undefined;
    for (const span of line) {
      if (count++ % SPANS_PER_TURN === 0) await takeTurn();
      if (!page.element.parentNode) return;
      if (run?.add(span)) continue;
      run = new Run(span);
      run.add(span);
      layer.append(run.element);
    }
    layer.append(h('br'));
  }
  layer.removeAttribute('aria-busy');
}
