/// <reference lib="dom" />
import { HTMLAttributes, VNodeProps, AllowedComponentProps, ComponentPublicInstance, VNode } from 'vue';
import { T as TAG, b as ViewerMethods, c as ViewerState, P as PdfViewerElement, D as DESCRIPTIONS } from './shared/BNqulu3l.js';
import { ViewerEvents, Zoom } from './index.js';
import { T as THUMBNAIL_TAG, a as ThumbnailAttributes, b as ThumbnailState, P as PdfThumbnailElement } from './shared/8cuLEy3L.js';
import { T as TagAttributes, V as ViewerProps } from './shared/CybxMUVt.js';
import { T as ThumbnailProps, a as ThumbnailHandlers } from './shared/Dz6AEEE4.js';
import './shared/DynH3Jt0.js';

type Listeners = {
    [Name in keyof ViewerEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
type Native = Omit<HTMLAttributes, keyof Listeners | keyof ViewerProps> & VNodeProps & AllowedComponentProps;
interface PdfViewerProps extends ViewerProps, Listeners {
    'onUpdate:page'?: (page: number) => void;
    'onUpdate:zoom'?: (zoom: Zoom) => void;
    'onUpdate:panel'?: (panel: ViewerEvents['panelchange']['panel']) => void;
    'onUpdate:fullscreen'?: (fullscreen: boolean) => void;
}
/** What a template ref gives. */
interface PdfViewerInstance extends ViewerMethods, ViewerState, ComponentPublicInstance {
    $el: PdfViewerElement;
    $props: PdfViewerProps & Native;
    $slots: {
        [Name in keyof typeof DESCRIPTIONS.slots | 'default' | `page-${number}`]?: () => VNode[];
    } & {
        page?: (slot: {
            page: number;
        }) => VNode[];
    };
}
interface PdfThumbnailProps extends ThumbnailProps, ThumbnailHandlers {
}
/** What a template ref gives. */
interface PdfThumbnailInstance extends ThumbnailState, ComponentPublicInstance {
    $el: PdfThumbnailElement;
    $props: PdfThumbnailProps & Native;
}
declare module 'vue' {
    interface GlobalComponents {
        [TAG]: new () => {
            $props: TagAttributes & ViewerProps & Listeners & Native;
        };
        [THUMBNAIL_TAG]: new () => {
            $props: TagAttributes<ThumbnailAttributes> & PdfThumbnailProps & Native;
        };
    }
}
/** `<pdf-viewer>` for Vue, with `v-model:page` and `v-model:zoom`, or in Vue 2 `v-model` and `.sync`. */
declare const PdfViewer: new () => PdfViewerInstance;
/** `<pdf-thumbnail>` for Vue. */
declare const PdfThumbnail: new () => PdfThumbnailInstance;

export { PdfThumbnail, PdfThumbnailElement, PdfViewer, PdfViewerElement, PdfViewer as default };
export type { PdfThumbnailInstance, PdfThumbnailProps, PdfViewerInstance, PdfViewerProps };
