import { h } from '../dom.js';

const ROWS_PER_TASK = 100;

/** Fills a list a part at a time, since it may be thousands long. */
export function listOf<Entry>(entries: Entry[], rowOf: (entry: Entry) => HTMLElement): HTMLElement {
  const list = h('ul');
  const addFrom = (start: number): void => {
    list.append(...entries.slice(start, start + ROWS_PER_TASK).map(rowOf));
    if (start + ROWS_PER_TASK < entries.length) requestAnimationFrame(() => addFrom(start + ROWS_PER_TASK));
  };
  addFrom(0);
  return list;
}
