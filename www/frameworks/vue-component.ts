// The options of a component that suit Vue 2.6, 2.7 and 3 alike.
import type { Hint } from './preload.js';
import { applyProps, isPlain, membersOf, pagesUpTo, watchPages, type Wrapped } from './wrapping.js';

type CreateNode = (tag: string, data: object, children?: unknown) => unknown;
type Slots = Record<string, ((props?: object) => unknown) | undefined>;

/** What only Vue 3 has. Vue 2 hands `h` to the render function, and wraps no object in a proxy. */
export interface Vue3 {
  h: unknown;
  toRaw(value: unknown): unknown;
}

interface Instance<Element, Props> {
  $el: Element;
  $props: Props;
  $slots: Slots;
  $scopedSlots: Slots;
  /** In Vue 3. Before the component is mounted, it has an element only while it hydrates. */
  $: { vnode: { el: unknown } };
  $vnode?: { elm: unknown };
  $emit(name: string, value: unknown): void;
  /** How many page slots there are. */
  slottedPages: number;
  handed: { wanted: Props; applied: Props; isMounted: boolean };
}

/** A copy, read while rendering, so that a change inside reactive headers or strings counts too. */
function snapshot(value: unknown, toRaw?: Vue3['toRaw']): unknown {
  if (Array.isArray(value)) return value.map((item) => snapshot(item, toRaw));
  if (!isPlain(value)) return toRaw ? toRaw(value) : value;
  const copy: typeof value = {};
  for (const key of Object.keys(value)) copy[key] = snapshot(value[key], toRaw);
  return copy;
}

/** Vue 3's way to make a node, on Vue 2's. */
function likeVue3(h: CreateNode): CreateNode {
  return (tag, data, children) => {
    const { key, style, ...attrs } = data as Record<string, unknown>;
    // Without `pre`, the tag would be taken for the component of the same name.
    return h(tag, { key, style, attrs, pre: tag.includes('-') }, children);
  };
}

export function vueComponent<Element extends HTMLElement, Props>(
  name: string,
  wrapped: Wrapped<Element, Props>,
  vue3?: Vue3,
  hintFor?: (props: Props) => Hint | undefined,
): object {
  type This = Instance<Element, Props>;
  const events = Object.keys(wrapped.handlers);
  const bound = Object.entries(wrapped.bound ?? {});
  const props: Record<string, unknown> = {};
  for (const prop of wrapped.props)
    props[prop] = wrapped.switches.includes(prop) ? { type: Boolean, default: undefined } : null;

  function apply(this: This): void {
    applyProps(wrapped, this.$el, this.handed.wanted, this.handed.applied);
    this.handed.applied = this.handed.wanted;
  }

  return {
    name,
    props,
    emits: [...events, ...bound.map(([prop]) => `update:${prop}`)],
    model: bound[0] && { prop: bound[0][0], event: `update:${bound[0][0]}` },

    data: () => ({ slottedPages: 0 }),

    created(this: This): void {
      this.handed = { wanted: {} as Props, applied: {} as Props, isMounted: false };
      for (const member of membersOf(wrapped)) {
        const get = (): unknown => {
          const value: unknown = this.$el?.[member as keyof Element];
          return typeof value === 'function' ? value.bind(this.$el) : value;
        };
        Object.defineProperty(this, member, { get, configurable: true });
      }
    },

    mounted(this: This): void {
      const element = this.$el;
      this.handed.isMounted = true;
      watchPages(wrapped, element, (count) => (this.slottedPages = count));
      for (const [prop, { events, read }] of bound) {
        const update = (event: Event): void => {
          const value = read(element, event as CustomEvent);
          if (value !== this.handed.wanted[prop as keyof Props]) this.$emit(`update:${prop}`, value);
        };
        for (const type of events) element.addEventListener(type, update);
      }
      for (const type of events) element.addEventListener(type, (event) => this.$emit(type, event));
      apply.call(this);
    },

    updated: apply,

    render(this: This, given: unknown): unknown {
      const modern = typeof given === 'function' ? undefined : vue3;
      if (!modern && typeof given !== 'function') throw new Error(`For Vue 3, import ${name} from the entry "vue".`);
      const h = modern ? (modern.h as CreateNode) : likeVue3(given as CreateNode);
      const wanted = (this.handed.wanted = snapshot({ ...this.$props }, modern?.toRaw) as Props);

      const isHydrating = !this.handed.isMounted && (modern ? this.$.vnode.el : this.$vnode?.elm);
      const hint = typeof document === 'undefined' || isHydrating ? hintFor?.(wanted) : undefined;
      const link = wrapped.standIn?.(wanted);
      // A page's slot needs a box, which covers the page.
      const fill = (slot: string, content: unknown): unknown =>
        h('div', { slot, key: slot, style: /^page-/.test(slot) ? undefined : { display: 'contents' } }, content);
      const slots = modern ? this.$slots : this.$scopedSlots;
      const slotted = Object.entries(slots).flatMap(([slot, render]) => {
        if (slot !== 'page') return [slot === 'default' ? render?.() : fill(slot, render?.())];
        const pages = pagesUpTo(this.slottedPages).filter((page) => !slots[`page-${page}`]);
        return pages.map((page) => fill(`page-${page}`, render?.({ page })));
      });
      const { href, media, crossOrigin: crossorigin, as } = hint ?? {};
      return h(wrapped.tag, {}, [
        link && h('a', { href: link.href }, link.text),
        ...slotted,
        ...(hint ? [h('link', { rel: 'preload', href, as, crossorigin, media, key: 'hint' })] : []),
      ]);
    },
  };
}
