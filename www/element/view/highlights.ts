// Draws the host's highlights, and marks where the fact that the reader chose is printed.
import type { Highlight, PagePoint } from '../api.js';
import type { Context } from '../context.js';
import { h } from '../dom.js';
import type { State } from '../state/model.js';
import css from '../styles/overlays.css?text';
import { placeOver } from './links.js';
import type { PageView } from './page.js';
import type { Viewport } from './viewport.js';

/** The valid highlights of a page, each with its index in the host's array. */
function highlightsOn({ settings: { highlights } }: State, page: number): [number, Highlight][] {
  const given: Highlight[] = Array.isArray(highlights) ? highlights : [];
  return [...given.entries()].filter(
    ([, one]) => Number(one?.page) === page && Array.isArray(one.rect) && one.rect.length === 4,
  );
}

/** The index of the topmost highlight at a point. */
export function highlightAt(state: State, { page, x, y }: PagePoint): number | undefined {
  return highlightsOn(state, page)
    .filter(([, { rect }]) => x >= rect[0] && y >= rect[1] && x <= rect[2] && y <= rect[3])
    .pop()?.[0];
}

export function markHighlights({ store, frame }: Context, viewport: Viewport): void {
  /** A button, so that the keyboard and screen readers reach the highlight too. */
  function labelOf([index, { label, rect }]: [number, Highlight], page: PageView): HTMLElement | undefined {
    if (!label) return undefined;
    const button = h('button', { type: 'button', part: 'highlight-label' }, String(label));
    button.onclick = () => store.emit('highlightclick', { index });
    const box = placeOver(h('div.labelled', {}, button), rect);
    // The label extends toward the middle of the page, which would cut it off at its edges.
    box.classList.toggle('beneath', rect[1] < page.size.height / 8);
    box.classList.toggle('leftward', rect[0] > page.size.width / 2);
    return box;
  }

  function mark(page: PageView): void {
    const { marked } = store.state;
    const given = highlightsOn(store.state, page.number);
    const marks = given.map(([, { rect, color }]) => {
      const element = placeOver(h('mark', { part: 'highlight' }), rect);
      element.style.backgroundColor = color ?? '';
      return element;
    });
    if (marked?.page === page.number) marks.push(placeOver(h('mark.chosen', { part: 'highlight' }), marked.rect));
    page.overlay.querySelector('.highlights')?.remove();
    if (marks.length === 0) return;
    page.overlay.append(h('div.highlights', {}, ...marks, ...given.map((entry) => labelOf(entry, page))));
    const opaque = marks.filter((element) => !/rgba|\//.test(getComputedStyle(element).backgroundColor));
    for (const element of opaque) element.classList.add('opaque');
  }

  let drawn: unknown[] = [];
  function redraw({ settings: { highlights }, marked }: State): void {
    if (highlights !== drawn[0] || marked !== drawn[1]) viewport.pages.forEach(mark);
    drawn = [highlights, marked];
  }
  frame.addStyles(css);
  viewport.onPageAdded.push(mark);
  store.watch(['settings', 'marked'], redraw, viewport.scope);
}
