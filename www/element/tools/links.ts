import type { Rect } from '../../api/types.js';
import { h, place } from '../dom.js';
import type { PageView } from '../view/page.js';
import type { Viewport } from '../view/viewport.js';
import type { Tools } from './index.js';

const SAFE_LINK = /^(https?|mailto|tel):/i;
/** More than any real page has. */
const MAX_LINKS = 2000;

export function placeOver<E extends HTMLElement>(element: E, [left, top, right, bottom]: Rect): E {
  place(element, [left, top, right - left, bottom - top]);
  return element;
}

/** Goes to a place that is `top` points down a page. */
export function goToDestination(viewport: Viewport, page: number, top?: number): void {
  const size = viewport.sizes[page - 1];
  if (!size) return;
  if (!top || top < 0 || viewport.view.turns) viewport.goTo(page - 1);
  else
    viewport.show(
      { index: page - 1, x: 0.5, y: Math.min(1, top / size.height) },
      { x: viewport.element.clientWidth / 2, y: 12 },
    );
}

export async function addLinks({ doc, viewport, session }: Tools, view: PageView): Promise<void> {
  for (const { rect, url, page, top } of (await doc.links(view.number)).slice(0, MAX_LINKS)) {
    if (url && SAFE_LINK.test(url)) {
      const target = /^http/i.test(url) ? '_blank' : undefined;
      view.overlay.append(placeOver(h('a', { href: url, title: url, target, rel: 'noopener noreferrer' }), rect));
    } else if (page) {
      const link = session.shell.language.label(h('a', { href: `#page=${page}` }), 'page', { page });
      link.onclick = (event) => {
        event.preventDefault();
        // The focus follows the reader, and does not stay on a link that is now far away.
        viewport.element.focus({ preventScroll: true });
        goToDestination(viewport, page, top);
      };
      view.overlay.append(placeOver(link, rect));
    }
  }
}
