import 'fapiao-viewer';
import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import * as dom from 'react-dom';
import type { PdfViewerElement, TAG, ViewerEvents, ViewerProperties } from '../element/api.js';
import type { PdfThumbnailElement, THUMBNAIL_TAG, ThumbnailAttributes } from '../element/thumbnail/api.js';
import { engineHint } from './preload.js';
import { VIEWER, type HANDLERS, type TagAttributes, type ViewerProps } from './props.js';
import { reactComponent, type RenderPage } from './react-component.js';
import { THUMBNAIL, type ThumbnailHandlers, type ThumbnailProps } from './thumbnail-props.js';

export type { PdfThumbnailElement, PdfViewerElement };

type Handlers = {
  [Name in keyof ViewerEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};

export interface PdfViewerProps
  extends ViewerProps, Handlers, Omit<HTMLAttributes<PdfViewerElement>, keyof ViewerProps | keyof Handlers> {
  /** Returns what to lay over a page. It is called for every page once the file has loaded. */
  renderPage?: RenderPage;
}

/** The props of the bare tag. React 18 sets only its attributes. */
export type PdfViewerTagProps = DetailedHTMLProps<HTMLAttributes<PdfViewerElement>, PdfViewerElement> &
  TagAttributes &
  Partial<ViewerProperties> & { class?: string };

export interface PdfThumbnailProps
  extends ThumbnailProps, ThumbnailHandlers, Omit<HTMLAttributes<PdfThumbnailElement>, keyof ThumbnailHandlers> {}

export type PdfThumbnailTagProps = DetailedHTMLProps<HTMLAttributes<PdfThumbnailElement>, PdfThumbnailElement> &
  TagAttributes<ThumbnailAttributes> & { class?: string };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a tag
  namespace JSX {
    interface IntrinsicElements {
      [TAG]: PdfViewerTagProps;
      [THUMBNAIL_TAG]: PdfThumbnailTagProps;
    }
  }
}

/** On a server, React 19 puts the hint in the page's head. */
function hintEngine(props: ViewerProps): void {
  if (!MAY_RUN_IN_NODE || typeof document !== 'undefined') return;
  // Next.js gives the address that the browser will use. Any other server has a file here.
  const emitted = String(new URL(CORE_FROM_ENTRY, import.meta.url));
  const hint = engineHint(props, CORE_FILE, emitted.startsWith('file:') ? undefined : emitted);
  if (hint) Reflect.get(dom, 'preload')?.(hint.href, hint);
}

/** `<pdf-viewer>` for React. Its ref is the element. */
export const PdfViewer: ForwardRefExoticComponent<PdfViewerProps & RefAttributes<PdfViewerElement>> = reactComponent(
  'PdfViewer',
  VIEWER,
  hintEngine,
);

/** `<pdf-thumbnail>` for React. Its ref is the element. */
export const PdfThumbnail: ForwardRefExoticComponent<PdfThumbnailProps & RefAttributes<PdfThumbnailElement>> =
  /* @__PURE__ */ reactComponent('PdfThumbnail', THUMBNAIL);

export default PdfViewer;
