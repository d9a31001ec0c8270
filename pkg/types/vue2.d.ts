/// <reference lib="dom" />
import { b as ViewerMethods, c as ViewerState, P as PdfViewerElement } from './shared/BNqulu3l.js';
import { V as ViewerProps } from './shared/CybxMUVt.js';
import './shared/DynH3Jt0.js';

/** What a template ref gives. */
interface PdfViewerInstance extends ViewerMethods, ViewerState {
    $el: PdfViewerElement;
    $props: ViewerProps;
}
/** `<pdf-viewer>` for Vue 2.6 and 2.7, with `v-model` for the page, `:page.sync` and `:zoom.sync`. */
declare const PdfViewer: object;
/** `<pdf-thumbnail>` for Vue 2.6 and 2.7. */
declare const PdfThumbnail: object;

export { PdfThumbnail, PdfViewer, PdfViewerElement, PdfViewer as default };
export type { PdfViewerInstance };
