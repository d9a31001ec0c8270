import type { Scope } from './scope.js';

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | false | null | undefined;

/** Makes an element from `tag.class.class`. Strings become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag as Tag);
  if (classes.length > 0) element.className = classes.join(' ');
  setAttributes(element, attributes);
  for (const child of children) if (child) element.append(child);
  return element;
}

/** `undefined` removes an attribute. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/** Adds a child for as long as `scope` lasts. */
export function attach<E extends Element>(scope: Scope, parent: Element, child: E): E {
  parent.append(child);
  scope.onEnd(() => child.remove());
  return child;
}

/** Sets position and size through the style object, which a strict CSP allows. */
export function place(element: HTMLElement, [left, top, width, height]: number[], unit = 'px'): void {
  Object.assign(element.style, { left: left + unit, top: top + unit, width: width + unit, height: height + unit });
}

/** A line icon on a grid of 24. */
export function icon(path: string): SVGElement {
  const [svg, line] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  setAttributes(svg, { viewBox: '0 0 24 24', 'aria-hidden': true });
  line.setAttribute('d', path);
  svg.append(line);
  return svg;
}

/** Reports changes of size, and of being shown at all. */
export function watchSize(scope: Scope, element: Element, handle: () => void): void {
  if (typeof ResizeObserver === 'undefined') {
    const timer = setInterval(handle, 250);
    return scope.onEnd(() => clearInterval(timer));
  }
  // Handled a frame later, since a change of size inside the callback raises an error on the window.
  const observer = new ResizeObserver(() => requestAnimationFrame(() => scope.ended || handle()));
  observer.observe(element);
  scope.onEnd(() => observer.disconnect());
}
