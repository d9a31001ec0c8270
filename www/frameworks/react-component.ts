import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, ReactNode, RefAttributes } from 'react';
import { applyProps, pagesUpTo, watchPages, type Wrapped } from './wrapping.js';

// React 18 warns of a layout effect on a server.
const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** For these attributes, "false" is a value. Any other is true by being there. */
const SPELLS_FALSE = /^(aria-|data-|draggable$|spellCheck$|contentEditable$)/;

export type RenderPage = (slot: { page: number }) => ReactNode;

function pageSlots(count: number, renderPage: RenderPage): ReactNode[] {
  return pagesUpTo(count).map((page) => {
    const content = renderPage({ page });
    return content ? createElement('div', { key: page, slot: `page-${page}` }, content) : null;
  });
}

/** The component of an element, which is also its ref. `onRender` may give hints to the server. */
export function reactComponent<Element extends HTMLElement, Own, Props extends Own>(
  name: string,
  wrapped: Wrapped<Element, Own>,
  onRender?: (props: Own) => void,
): ForwardRefExoticComponent<Props & RefAttributes<Element>> {
  const component = forwardRef<Element, Record<string, unknown>>((props, ref) => {
    const element = useRef<Element>(null);
    const applied = useRef<typeof props>({});
    const [pages, setPages] = useState(0);
    useImperativeHandle(ref, () => element.current!, []);
    useCommit(() => watchPages(wrapped, element.current!, setPages), []);

    useCommit(() => {
      const target = element.current!;
      const events = Object.keys(wrapped.handlers);
      const relay = (event: Event): void =>
        (applied.current[wrapped.handlers[event.type]] as EventListener | undefined)?.(event);
      for (const type of events) target.addEventListener(type, relay);
      return () => events.forEach((type) => target.removeEventListener(type, relay));
    }, []);

    useCommit(() => {
      const before = applied.current;
      applied.current = props;
      applyProps(wrapped, element.current!, props as Own, before as Own);
    });

    onRender?.(props as Own);
    // On a custom element, React before version 19 does not turn className into class, and writes hidden="false".
    const { className, children, renderPage, ...rest } = props as HTMLAttributes<Element> & Record<string, unknown>;
    for (const key of [...wrapped.props, ...Object.values(wrapped.handlers)]) delete rest[key];
    for (const key of Object.keys(rest)) if (rest[key] === false && !SPELLS_FALSE.test(key)) delete rest[key];
    const link = wrapped.standIn?.(props as Own);
    return createElement(
      wrapped.tag,
      { ...rest, class: className, ref: element },
      link && createElement('a', { href: link.href }, link.text),
      children,
      renderPage ? pageSlots(pages, renderPage as RenderPage) : null,
    );
  });
  component.displayName = name;
  return component as unknown as ForwardRefExoticComponent<Props & RefAttributes<Element>>;
}
