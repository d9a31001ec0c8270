import type { Highlight } from '../api.js';
import { h } from '../dom.js';
import type { ViewerStore } from '../state/model.js';
import { placeOver } from './links.js';
import type { PageView } from './page.js';
import type { Viewport } from './viewport.js';

/** On one page. Beyond them only the current match is marked. */
const MAX_MARKS = 500;

const isOn = (page: PageView, highlight?: Highlight): highlight is Highlight =>
  Number(highlight?.page) === page.number && Array.isArray(highlight!.rect) && highlight!.rect.length === 4;

/** The host's highlights, and the place of the fact that was chosen. */
export function markHighlights(store: ViewerStore, viewport: Viewport): void {
  function mark(page: PageView): void {
    const { settings, marked } = store.state;
    const given: Highlight[] = Array.isArray(settings.highlights) ? settings.highlights : [];
    const highlights = [...given, marked].filter((highlight) => isOn(page, highlight));
    page.overlay.querySelector('.highlights')?.remove();
    if (highlights.length === 0) return;
    const layer = page.overlay.appendChild(h('div.highlights', { 'aria-hidden': true }));
    const marks = highlights.map((highlight: Highlight) => {
      const look = { part: 'highlight', class: highlight === marked ? 'chosen' : undefined };
      const element = layer.appendChild(placeOver(h('mark', look), highlight.rect));
      element.style.backgroundColor = highlight.color ?? '';
      return element;
    });
    const opaque = marks.filter((element) => !/rgba|\//.test(getComputedStyle(element).backgroundColor));
    for (const element of opaque) element.classList.add('opaque');
  }
  let drawn: unknown[] = [];
  viewport.onPageAdded.push(mark);
  store.watch(
    ['settings', 'marked'],
    ({ settings: { highlights }, marked }) => {
      if (highlights !== drawn[0] || marked !== drawn[1]) viewport.pages.forEach(mark);
      drawn = [highlights, marked];
    },
    viewport.scope,
  );
}

export function markMatches(store: ViewerStore, viewport: Viewport): void {
  function mark(page: PageView): void {
    const { matches = [], current } = store.state.found ?? {};
    page.overlay.querySelector('.marks')?.remove();
    const marks: HTMLElement[] = [];
    matches.forEach((match, index) => {
      const isCurrent = index === current;
      if (match.page !== page.number || (marks.length > MAX_MARKS && !isCurrent)) return;
      const look = { part: 'match', class: isCurrent ? 'current' : undefined };
      marks.push(...match.rects.map((rect) => placeOver(h('mark', look), rect)));
    });
    if (marks.length > 0) page.overlay.append(h('div.marks', { 'aria-hidden': true }, ...marks));
  }
  viewport.onPageAdded.push(mark);
  store.watch(['found'], () => viewport.pages.forEach(mark), viewport.scope);
}
