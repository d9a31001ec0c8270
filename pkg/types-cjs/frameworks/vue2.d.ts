/// <reference lib="dom" />
import 'fapiao-viewer';
import type { PdfViewerElement, ViewerMethods, ViewerState } from '../element/api.js';
import { type ViewerProps } from './props.js';
export type { PdfViewerElement };
/** What a template ref gives. */
export interface PdfViewerInstance extends ViewerMethods, ViewerState {
    $el: PdfViewerElement;
    $props: ViewerProps;
}
/** `<pdf-viewer>` for Vue 2.6 and 2.7, with `v-model` for the page, `:page.sync` and `:zoom.sync`. */
export declare const PdfViewer: object;
export default PdfViewer;
