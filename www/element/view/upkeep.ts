// Handles what can happen after pages are drawn: a new pixel ratio, lost canvases, or a page that fails.
import type { Context } from '../context.js';
import { h } from '../dom.js';
import { causeOf } from '../language/file-causes.js';
import { Scope } from '../scope.js';
import type { PageView } from './page.js';
import type { Viewport } from './viewport.js';

/** It changes with the browser's zoom, and from one screen to another. */
function watchPixelRatio(viewport: Viewport): void {
  const media = matchMedia(`(-webkit-device-pixel-ratio: ${devicePixelRatio})`);
  const once = new Scope(viewport.scope);
  const onChange = (): void => {
    once.end();
    watchPixelRatio(viewport);
  };
  // Old Safari has only `addListener` on a media query.
  media.addListener(onChange);
  once.onEnd(() => media.removeListener(onChange));
  once.listen(window, 'resize', () => viewport.measure());
  viewport.measure();
}

export function keepUp({ store, language }: Context, viewport: Viewport): void {
  const { scope, pages, element } = viewport;
  const redraw = (): void => {
    pages.forEach((page) => page.tiles.forEach(({ key }) => page.drop(key)));
    viewport.update();
  };
  const markIfFailed = (page: PageView): void => {
    const error = store.state.failures[page.number];
    if (error && !page.element.querySelector('.failure'))
      page.element.append(language.text(h('p.failure'), causeOf(error)));
  };
  watchPixelRatio(viewport);
  // Phones discard the canvases of a tab that is in the background.
  scope.listen(element, 'contextrestored', redraw, { capture: true });
  viewport.onPageAdded.push(markIfFailed);
  store.watch(['failures'], () => pages.forEach(markIfFailed), scope);
}
