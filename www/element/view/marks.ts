// Marks the search's matches on the pages.
import { h } from '../dom.js';
import type { ViewerStore } from '../state/model.js';
import { placeOver } from './links.js';
import type { PageView } from './page.js';
import type { Viewport } from './viewport.js';

/** On one page. Beyond them only the current match is marked. */
const MAX_MARKS = 500;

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
