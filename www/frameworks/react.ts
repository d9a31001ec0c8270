import 'fapiao-viewer';
import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import { TAG, type PdfViewerElement, type ViewerEvents, type ViewerProperties } from '../element/api.js';
import { applyProps, EVENT_NAMES, HANDLERS, PROP_NAMES, standInLink } from './props.js';
import type { TagAttributes, ViewerProps } from './props.js';

export type { PdfViewerElement };

type Handlers = {
  [Name in keyof ViewerEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};

export interface PdfViewerProps
  extends ViewerProps, Handlers, Omit<HTMLAttributes<PdfViewerElement>, keyof ViewerProps | keyof Handlers> {}

/** The props of the bare tag. React 18 sets only its attributes. */
export type PdfViewerTagProps = DetailedHTMLProps<HTMLAttributes<PdfViewerElement>, PdfViewerElement> &
  TagAttributes &
  Partial<ViewerProperties> & { class?: string };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a tag
  namespace JSX {
    interface IntrinsicElements {
      [TAG]: PdfViewerTagProps;
    }
  }
}

// React 18 warns of a layout effect on a server.
const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** `<pdf-viewer>` for React. Its ref is the element. */
export const PdfViewer: ForwardRefExoticComponent<PdfViewerProps & RefAttributes<PdfViewerElement>> = forwardRef(
  function PdfViewer(props, ref) {
    const element = useRef<PdfViewerElement>(null);
    const applied = useRef<PdfViewerProps>({});
    useImperativeHandle(ref, () => element.current!, []);

    useCommit(() => {
      const target = element.current!;
      const relay = (event: Event): void =>
        applied.current[HANDLERS[event.type as keyof ViewerEvents]]?.(event as CustomEvent);
      for (const name of EVENT_NAMES) target.addEventListener(name, relay);
      return () => EVENT_NAMES.forEach((name) => target.removeEventListener(name, relay));
    }, []);

    useCommit(() => {
      const before = applied.current;
      applied.current = props;
      applyProps(element.current!, props, before);
    });

    // Before version 19, React does not turn className into class on a custom element.
    const { className, children, ...rest } = props;
    for (const name of [...PROP_NAMES, ...Object.values(HANDLERS)]) delete rest[name];
    const link = standInLink(props);
    return createElement(
      TAG,
      { ...rest, class: className, ref: element },
      link && createElement('a', { href: link.href }, link.text),
      children,
    );
  },
);

export default PdfViewer;
