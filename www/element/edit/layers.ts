import { h, place } from '../dom.js';
import type { Scope } from '../scope.js';
import type { PageView } from '../view/page.js';
import type { Session } from './session.js';

/**
 * Gives each page in the DOM a layer whose unit is the point, above its text and beneath the host's slot. `fill` returns
 * what to do whenever the edits or the selection change.
 */
export function layOverPages(
  { viewport, work }: Session,
  scope: Scope,
  name: string,
  fill: (layer: HTMLElement, page: PageView) => (() => void) | void,
): void {
  const { pages, onPageAdded } = viewport;
  const laid = new WeakMap<PageView, { layer: HTMLElement; draw: (() => void) | void }>();
  function add(page: PageView): void {
    const layer = h(`div.layer.${name}`);
    place(layer, [0, 0, page.size.width, page.size.height]);
    page.element.querySelector('slot')!.before(layer);
    const draw = fill(layer, page);
    laid.set(page, { layer, draw });
    draw?.();
  }
  pages.forEach(add);
  onPageAdded.push(add);
  work.watch(
    ['shown', 'selected', 'typing', 'showsMissing'],
    () => pages.forEach((page) => laid.get(page)?.draw?.()),
    scope,
  );
  scope.onEnd(() => {
    onPageAdded.splice(onPageAdded.indexOf(add), 1);
    pages.forEach((page) => laid.get(page)?.layer.remove());
  });
}
