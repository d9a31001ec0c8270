/// <reference lib="dom" />
import { ReactNode, DetailedHTMLProps, HTMLAttributes, ForwardRefExoticComponent, RefAttributes } from 'react';
import { T as TAG, P as PdfViewerElement } from './shared/BNqulu3l.js';
import { ViewerProperties, ViewerEvents } from './index.js';
import { T as THUMBNAIL_TAG, P as PdfThumbnailElement, a as ThumbnailAttributes } from './shared/8cuLEy3L.js';
import { T as TagAttributes, V as ViewerProps, H as HANDLERS } from './shared/CybxMUVt.js';
import { T as ThumbnailProps, a as ThumbnailHandlers } from './shared/Dz6AEEE4.js';
import './shared/DynH3Jt0.js';

type RenderPage = (slot: {
    page: number;
}) => ReactNode;

type Handlers = {
    [Name in keyof ViewerEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
interface PdfViewerProps extends ViewerProps, Handlers, Omit<HTMLAttributes<PdfViewerElement>, keyof ViewerProps | keyof Handlers> {
    /** Returns what to lay over a page. It is called for every page once the file has loaded. */
    renderPage?: RenderPage;
}
/** The props of the bare tag. React 18 sets only its attributes. */
type PdfViewerTagProps = DetailedHTMLProps<HTMLAttributes<PdfViewerElement>, PdfViewerElement> & TagAttributes & Partial<ViewerProperties> & {
    class?: string;
};
interface PdfThumbnailProps extends ThumbnailProps, ThumbnailHandlers, Omit<HTMLAttributes<PdfThumbnailElement>, keyof ThumbnailHandlers> {
}
type PdfThumbnailTagProps = DetailedHTMLProps<HTMLAttributes<PdfThumbnailElement>, PdfThumbnailElement> & TagAttributes<ThumbnailAttributes> & {
    class?: string;
};
declare module 'react' {
    namespace JSX {
        interface IntrinsicElements {
            [TAG]: PdfViewerTagProps;
            [THUMBNAIL_TAG]: PdfThumbnailTagProps;
        }
    }
}
/** `<pdf-viewer>` for React. Its ref is the element. */
declare const PdfViewer: ForwardRefExoticComponent<PdfViewerProps & RefAttributes<PdfViewerElement>>;
/** `<pdf-thumbnail>` for React. Its ref is the element. */
declare const PdfThumbnail: ForwardRefExoticComponent<PdfThumbnailProps & RefAttributes<PdfThumbnailElement>>;

export { PdfThumbnail, PdfThumbnailElement, PdfViewer, PdfViewerElement, PdfViewer as default };
export type { PdfThumbnailProps, PdfThumbnailTagProps, PdfViewerProps, PdfViewerTagProps };
