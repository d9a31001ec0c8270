// What a host needs to build on the pages: `pageclick`, `highlightclick`, `reachend`, and input for its page slots.
import { addStyles } from '../../assets/styles.js';
import type { Context } from '../context.js';
import { h } from '../dom.js';
import { highlightAt } from './highlights.js';
import type { PageView } from './page.js';
import { pagePointAt } from './projection.js';
import type { Viewport } from './viewport.js';

/** A press that moves further than this is a drag. */
const CLICK_SLOP = 10;

const styledTags = new WeakMap<Node, Set<string>>();

function reportClicks({ store }: Context, viewport: Viewport): void {
  const { scope, content } = viewport;
  let press: MouseEvent | undefined;
  scope.listen(content, 'mousedown', (event: MouseEvent) => (press = event), { capture: true });
  scope.listen(content, 'click', (event: MouseEvent) => {
    const target = event.target as Element;
    const isDrag = press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_SLOP;
    press = undefined;
    // Links, buttons and slotted content have their own clicks.
    if (isDrag || !content.contains(target) || target.closest('a, button, .editing')) return;
    const point = pagePointAt(viewport, event);
    if (!point) return;
    const index = highlightAt(store.state, point);
    if (index === undefined) store.emit('pageclick', point);
    else store.emit('highlightclick', { index });
  });
}

/** Fires once, when the bottom edge of the last page is on screen, through any scrollers and frames around it. */
function reportEnd({ store }: Context, { scope, pages, sizes, onPageAdded }: Viewport): void {
  const edge = h('div.end');
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    store.emit('reachend', null);
  });
  const markIfLast = (page: PageView): unknown => page.number === sizes.length && page.element.append(edge);
  pages.forEach(markIfLast);
  onPageAdded.push(markIfLast);
  observer.observe(edge);
  scope.onEnd(() => observer.disconnect());
}

/**
 * A page slot's element lets the pointer through to the text, and its children inherit that. A shadow tree cannot style
 * those children, so this rule goes to the tree that they are in.
 */
function restorePointerEvents({ frame: { host } }: Context, { scope, content }: Viewport): void {
  function addRule(): void {
    const root = host.getRootNode() as Document | ShadowRoot;
    const tags = styledTags.get(root) ?? new Set();
    if (tags.has(host.localName) || !host.isConnected || !host.querySelector('[slot^=page-]')) return;
    styledTags.set(root, tags.add(host.localName));
    const children = `${host.localName}>[slot^=page-]>*`;
    // With :where, any rule of the host's overrides this one.
    addStyles(root, `${CSS.supports('selector(:where(a))') ? `:where(${children})` : children}{pointer-events:auto}`);
  }
  addRule();
  // In some browsers a slot that is added with its content already there fires no `slotchange`.
  for (const type of ['slotchange', 'pointerover']) scope.listen(content, type, addRule);
}

export function addPageEvents(context: Context, viewport: Viewport): void {
  reportClicks(context, viewport);
  reportEnd(context, viewport);
  restorePointerEvents(context, viewport);
}
