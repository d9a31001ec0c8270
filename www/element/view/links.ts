import { ViewerError } from '../../api/errors.js';
import type { Doc, Rect } from '../../api/types.js';
import type { Context } from '../context.js';
import { h, place } from '../dom.js';
import { lazily } from '../lazily.js';
import type { PageView } from './page.js';

const SAFE_LINK = /^(https?|mailto|tel):/i;
/** More than any real page has. */
const MAX_LINKS = 2000;

export function placeOver<E extends HTMLElement>(element: E, [left, top, right, bottom]: Rect): E {
  place(element, [left, top, right - left, bottom - top]);
  return element;
}

/** Lays a page's links over it, and its notes if it has any. */
export async function addLinks(context: Context, doc: Doc, view: PageView): Promise<void> {
  const { store, language } = context;
  const warn = (error: ViewerError): never[] => {
    if (error.code !== 'too-large') throw error;
    store.ask('warn', error, view.number);
    return [];
  };
  const [links, notes] = await Promise.all([doc.links(view.number), doc.notes(view.number).catch(warn)]);
  if (links.length > MAX_LINKS) warn(new ViewerError('too-large', `Only the first ${MAX_LINKS} links of a page work.`));
  for (const { rect, url, page, top } of links.slice(0, MAX_LINKS)) {
    if (url && SAFE_LINK.test(url)) {
      const target = /^http/i.test(url) ? '_blank' : undefined;
      view.overlay.append(placeOver(h('a', { href: url, title: url, target, rel: 'noopener noreferrer' }), rect));
    } else if (page) {
      const link = language.label(h('a', { href: `#page=${page}` }), 'page', { page });
      link.onclick = (event) => {
        event.preventDefault();
        // The focus follows the reader, and does not stay on a link that is now far away.
        store.set({ focus: { on: 'pages' } });
        store.ask('goTo', { page, top });
      };
      view.overlay.append(placeOver(link, rect));
    }
  }
  if (notes.length > 0) (await lazily(import('./notes.js'))).addNotes(context, notes, view);
}
