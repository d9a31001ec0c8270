// What the React and Vue components need to know of an element, and how they compare its props.

export interface Wrapped<Element extends HTMLElement, Props> {
  tag: string;
  props: (keyof Props & string)[];
  /** The props that are true when they stand alone in a template. */
  switches: string[];
  /** The React prop of each event. */
  handlers: Record<string, string>;
  /** The props that Vue binds both ways, each with the events that change it. Vue 2's `v-model` binds the first. */
  bound?: Record<string, { events: string[]; read(element: Element, event: CustomEvent): unknown }>;
  /** Hands the changed props to the element, where setting each is not enough. */
  apply?(element: Element, props: Props, changed: (keyof Props & string)[]): void;
  /** The link that stands in the element until it runs. */
  standIn?(props: Props): { href: string; text: string } | undefined;
  /** For an element with a slot over each page. It is read at `load` and `error`. */
  countPages?(element: Element): number;
}

/** Every attribute and property of an element is a prop. */
export function propsOf<Attribute extends string, Property extends string>(
  defaults: Record<Attribute, unknown>,
  properties: Property[],
): { props: (Attribute | Property)[]; switches: Attribute[] } {
  const attributes = Object.keys(defaults) as Attribute[];
  return {
    props: [...attributes, ...properties],
    switches: attributes.filter((name) => typeof defaults[name] === 'boolean'),
  };
}

/** The element's methods and state, which a Vue template ref passes on. A server has no element, and so none. */
export function membersOf({ tag, props }: { tag: string; props: string[] }): string[] {
  const prototype: object = (typeof customElements !== 'undefined' && customElements.get(tag)?.prototype) || {};
  const isMember = (name: string): boolean => !props.includes(name) && !/^constructor$|Callback$/.test(name);
  return Object.getOwnPropertyNames(prototype).filter(isMember);
}

/** Calls back with the number of page slots whenever a file has opened or failed. Returns a way to stop. */
export function watchPages<Element extends HTMLElement, Props>(
  { countPages }: Wrapped<Element, Props>,
  element: Element,
  onCount: (count: number) => void,
): () => void {
  const types = countPages ? ['load', 'error'] : [];
  const report = (): void => onCount(countPages!(element));
  for (const type of types) element.addEventListener(type, report);
  return () => types.forEach((type) => element.removeEventListener(type, report));
}

export const pagesUpTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (Boolean(value) && Object.getPrototypeOf(value) === Object.prototype);
}

/** `data={{ base64 }}` is a new object at every render, and must not open the file again. */
function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (one instanceof URL && other instanceof URL) return one.href === other.href;
  if (!isPlain(one) || !isPlain(other)) return false;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => isSame(one[key], other[key]));
}

/** No prop is rendered on a server: the element would start loading before it had its headers and listeners. */
export function applyProps<Element extends HTMLElement, Props>(
  wrapped: Wrapped<Element, Props>,
  element: Element,
  props: Props,
  before: Props,
): void {
  const changed = wrapped.props.filter((name) => !isSame(props[name], before[name]));
  if (wrapped.apply) wrapped.apply(element, props, changed);
  else for (const name of changed) Reflect.set(element, name, props[name]);
}
