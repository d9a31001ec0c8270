// The entry `fapiao-viewer/vue2`. It imports nothing from Vue, so no bundler warns of names that Vue 2.6 lacks.
import 'fapiao-viewer';
import type { PdfViewerElement, ViewerMethods, ViewerState } from '../element/api.js';
import { engineHint } from './preload.js';
import { VIEWER, type ViewerProps } from './props.js';
import { THUMBNAIL } from './thumbnail-props.js';
import { vueComponent } from './vue-component.js';

export type { PdfViewerElement };

/** What a template ref gives. */
export interface PdfViewerInstance extends ViewerMethods, ViewerState {
  $el: PdfViewerElement;
  $props: ViewerProps;
}

/** `<pdf-viewer>` for Vue 2.6 and 2.7, with `v-model` for the page, `:page.sync` and `:zoom.sync`. */
export const PdfViewer: object = vueComponent('PdfViewer', VIEWER, undefined, (props) => engineHint(props, CORE_FILE));

/** `<pdf-thumbnail>` for Vue 2.6 and 2.7. */
export const PdfThumbnail: object = /* @__PURE__ */ vueComponent('PdfThumbnail', THUMBNAIL);

export default PdfViewer;
