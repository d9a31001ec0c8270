// With `flow`, or in a box far taller than the screen, the host's page scrolls in place of the viewer.
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { attach, h, watchSize } from '../dom.js';
import { Scope } from '../scope.js';
import css from '../styles/flow.css?text';
import { ancestorsOf, pointIn } from './projection.js';
import type { Span } from './scroller.js';
import type { Viewport } from './viewport.js';

const BAND_HEIGHT = 200;
const MAX_BANDS = 2000;

/** The boxes around an element that scroll vertically, from the inside out. The window is not among them. */
function scrollersAround(element: Element): Element[] {
  const { body, documentElement } = element.ownerDocument;
  const scrolls = (box: Element): boolean => /auto|scroll/.test(getComputedStyle(box).overflowY);
  // The body's `overflow` applies to the window unless the root has one of its own.
  const isWindow = (box: Element): boolean =>
    box === documentElement || (box === body && getComputedStyle(documentElement).overflowY === 'visible');
  return ancestorsOf(element).filter(
    (box) => box.scrollHeight > box.clientHeight + 1 && scrolls(box) && !isWindow(box),
  );
}

/**
 * In an iframe that is as tall as its content, the scrolling happens in a window that scripts may not read. Invisible
 * bands over the pages then tell which part is on screen.
 */
class Bands {
  private readonly bands: HTMLElement[];

  constructor(
    stage: HTMLElement,
    private readonly height: number,
    public span: Span,
    scope: Scope,
    onChange: () => void,
  ) {
    const count = Math.min(MAX_BANDS, Math.ceil(height / BAND_HEIGHT));
    const seen = new Set<number>();
    const observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries)
        seen[isIntersecting ? 'add' : 'delete'](this.bands.indexOf(target as HTMLElement));
      if (seen.size === 0) return;
      const top = (Math.min(...seen) * height) / count;
      this.span = { top, height: ((Math.max(...seen) + 1) * height) / count - top };
      onChange();
    });
    this.bands = Array.from({ length: count }, () => h('div'));
    for (const band of this.bands) observer.observe(band);
    attach(scope, stage, h('div.bands', {}, ...this.bands));
    scope.onEnd(() => observer.disconnect());
  }

  scrollBy(distance: number): void {
    const { bands, height, span } = this;
    span.top += distance;
    if (Math.abs(distance) < BAND_HEIGHT / 2) return;
    bands[clamp(Math.round((span.top / height) * bands.length), 0, bands.length - 1)].scrollIntoView();
  }
}

export function followHostScrolling({ store, frame, header, body, stage }: Context, viewport: Viewport): void {
  const { scroller, element, scope } = viewport;
  const window = element.ownerDocument.defaultView!;
  let bands: Bands | undefined;
  let laid: { height: number; scope: Scope } | undefined;

  /** The toolbar sticks to the top of the screen, and the facts to its bottom. */
  function coveredEdges(): [top: number, bottom: number] {
    const { position, top } = getComputedStyle(header);
    if (!/sticky/.test(position)) return [0, 0];
    const facts = body.querySelector<HTMLElement>('.upright > .facts');
    const beneath = facts ? facts.offsetHeight + (parseFloat(getComputedStyle(facts).bottom) || 0) : 0;
    return [(parseFloat(top) || 0) + header.offsetHeight, beneath];
  }

  function measure(): Span {
    if (bands) return bands.span;
    const boxes = scrollersAround(element).map((box) => box.getBoundingClientRect());
    const edges = [
      Math.max(0, ...boxes.map(({ top }) => top)),
      Math.min(window.innerHeight, ...boxes.map(({ bottom }) => bottom)),
    ];
    const [start, end] = edges.map((clientY) => pointIn({ element }, { clientX: 0, clientY }).y);
    const [above, beneath] = coveredEdges();
    return { top: start + above, height: Math.max(1, end - start - above - beneath) };
  }

  function scrollBy(distance: number): void {
    if (bands) return bands.scrollBy(distance);
    const wanted = measure().top + distance;
    const factor = element.getBoundingClientRect().height / element.offsetHeight || 1;
    // Each scroller takes as much of the way as it can.
    for (const box of [...scrollersAround(element), window]) {
      const top = Math.round((wanted - measure().top) * (box === window ? factor : 1));
      if (top) box.scrollBy({ top, behavior: 'instant' });
    }
  }

  function layBands(): void {
    const isStretched = scroller.isTall && window !== window.top && window.innerHeight > screen.height;
    const height = isStretched ? element.offsetHeight : 0;
    if (height !== laid?.height) {
      laid?.scope.end();
      laid = { height, scope: new Scope(scope) };
      bands = height
        ? new Bands(stage, height, { top: bands?.span.top ?? 0, height: screen.height }, laid.scope, onScroll)
        : undefined;
    }
  }

  function onResize(): void {
    layBands();
    if (!scroller.isTall) return;
    body.style.setProperty('--header-bottom', `${coveredEdges()[0]}px`);
    body.style.setProperty('--view-height', `${measure().height + coveredEdges()[1]}px`);
    onScroll();
  }

  function onScroll(): void {
    if (scroller.isTall) viewport.onScroll();
  }

  frame.addStyles(css);
  // A scroll event does not bubble, and does not leave its shadow tree.
  const roots = new Set(ancestorsOf(frame.host).map((box) => box.getRootNode()));
  for (const root of roots) scope.listen(root, 'scroll', onScroll, { capture: true, passive: true });
  scope.listen(window, 'resize', onResize);
  for (const box of [element, header, body, element.ownerDocument.body]) watchSize(scope, box, onResize);
  // The menu is placed in the frame, under a toolbar that may have moved down it.
  store.during('menu', () => frame.element.style.setProperty('--header-top', `${header.offsetTop}px`), scope);
  store.watch(['isNear'], onScroll, scope);

  // Until now a start beyond the first page was only noted.
  const [left, top] = scroller.view;
  const wasScrolled = scroller.span.top > 0;
  layBands();
  scroller.host = { measure, scrollBy };
  scroller.measure();
  if (wasScrolled) scroller.scrollTo(left, top, true);
  onResize();
}
