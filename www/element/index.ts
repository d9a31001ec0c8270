import { TAG } from './api.js';
import { createElementClass } from './element.js';

export type {
  Control,
  Fit,
  Highlight,
  PagePoint,
  PageRange,
  PanelName,
  PdfViewerElement,
  Placement,
  ScrollMode,
  Spread,
  Stamp,
  Strings,
  Tool,
  ViewerAttributes,
  ViewerDownloadOptions,
  ViewerEventMap,
  ViewerEvents,
  ViewerProperties,
  Zoom,
} from './api.js';

/** Registers the element. Does nothing on a server, or if the name is taken. */
export function defineElement(tag: string = TAG): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag))
    customElements.define(tag, createElementClass());
}
