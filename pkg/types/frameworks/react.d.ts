/// <reference lib="dom" />
import 'fapiao-viewer';
import type { DetailedHTMLProps, ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type { PdfViewerElement, TAG, ViewerEvents, ViewerProperties } from '../element/api.js';
import { type HANDLERS, type TagAttributes, type ViewerProps } from './props.js';
export type { PdfViewerElement };
type Handlers = {
    [Name in keyof ViewerEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
export interface PdfViewerProps extends ViewerProps, Handlers, Omit<HTMLAttributes<PdfViewerElement>, keyof ViewerProps | keyof Handlers> {
}
/** The props of the bare tag. React 18 sets only its attributes. */
export type PdfViewerTagProps = DetailedHTMLProps<HTMLAttributes<PdfViewerElement>, PdfViewerElement> & TagAttributes & Partial<ViewerProperties> & {
    class?: string;
};
declare module 'react' {
    namespace JSX {
        interface IntrinsicElements {
            [TAG]: PdfViewerTagProps;
        }
    }
}
/** `<pdf-viewer>` for React. Its ref is the element. */
export declare const PdfViewer: ForwardRefExoticComponent<PdfViewerProps & RefAttributes<PdfViewerElement>>;
export default PdfViewer;
