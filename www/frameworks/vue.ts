import 'fapiao-viewer';
import * as Vue from 'vue';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNode, VNodeProps } from 'vue';
import type { DESCRIPTIONS, PdfViewerElement, TAG } from '../element/api.js';
import type { ViewerEvents, ViewerMethods, ViewerState, Zoom } from '../element/api.js';
import type {
  PdfThumbnailElement,
  THUMBNAIL_TAG,
  ThumbnailAttributes,
  ThumbnailState,
} from '../element/thumbnail/api.js';
import { engineHint } from './preload.js';
import { VIEWER, type TagAttributes, type ViewerProps } from './props.js';
import { THUMBNAIL, type ThumbnailHandlers, type ThumbnailProps } from './thumbnail-props.js';
import { vueComponent } from './vue-component.js';

export type { PdfThumbnailElement, PdfViewerElement };

type Listeners = {
  [Name in keyof ViewerEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
type Native = Omit<HTMLAttributes, keyof Listeners | keyof ViewerProps> & VNodeProps & AllowedComponentProps;

export interface PdfViewerProps extends ViewerProps, Listeners {
  'onUpdate:page'?: (page: number) => void;
  'onUpdate:zoom'?: (zoom: Zoom) => void;
  'onUpdate:panel'?: (panel: ViewerEvents['panelchange']['panel']) => void;
  'onUpdate:fullscreen'?: (fullscreen: boolean) => void;
}

/** What a template ref gives. */
export interface PdfViewerInstance extends ViewerMethods, ViewerState, ComponentPublicInstance {
  $el: PdfViewerElement;
  $props: PdfViewerProps & Native;
  $slots: { [Name in keyof typeof DESCRIPTIONS.slots | 'default' | `page-${number}`]?: () => VNode[] } & {
    page?: (slot: { page: number }) => VNode[];
  };
}

export interface PdfThumbnailProps extends ThumbnailProps, ThumbnailHandlers {}

/** What a template ref gives. */
export interface PdfThumbnailInstance extends ThumbnailState, ComponentPublicInstance {
  $el: PdfThumbnailElement;
  $props: PdfThumbnailProps & Native;
}

declare module 'vue' {
  interface GlobalComponents {
    [TAG]: new () => { $props: TagAttributes & ViewerProps & Listeners & Native };
    [THUMBNAIL_TAG]: new () => { $props: TagAttributes<ThumbnailAttributes> & PdfThumbnailProps & Native };
  }
}

const vue3 = { h: Vue.h, toRaw: Vue.toRaw };
const component = vueComponent('PdfViewer', VIEWER, vue3, (props) => engineHint(props, CORE_FILE));

/** `<pdf-viewer>` for Vue, with `v-model:page` and `v-model:zoom`, or in Vue 2 `v-model` and `.sync`. */
export const PdfViewer = component as new () => PdfViewerInstance;

/** `<pdf-thumbnail>` for Vue. */
export const PdfThumbnail = /* @__PURE__ */ vueComponent(
  'PdfThumbnail',
  THUMBNAIL,
  vue3,
) as new () => PdfThumbnailInstance;

export default PdfViewer;
