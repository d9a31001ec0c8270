/// <reference lib="dom" />
import 'fapiao-viewer';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNode, VNodeProps } from 'vue';
import type { DESCRIPTIONS, PdfViewerElement, TAG } from '../element/api.js';
import type { ViewerEvents, ViewerMethods, ViewerState, Zoom } from '../element/api.js';
import { type TagAttributes, type ViewerProps } from './props.js';
export type { PdfViewerElement };
type Listeners = {
    [Name in keyof ViewerEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
type Native = Omit<HTMLAttributes, keyof Listeners | keyof ViewerProps> & VNodeProps & AllowedComponentProps;
export interface PdfViewerProps extends ViewerProps, Listeners {
    'onUpdate:page'?: (page: number) => void;
    'onUpdate:zoom'?: (zoom: Zoom) => void;
}
/** What a template ref gives. */
export interface PdfViewerInstance extends ViewerMethods, ViewerState, ComponentPublicInstance {
    $el: PdfViewerElement;
    $props: PdfViewerProps & Native;
    $slots: {
        [Name in keyof typeof DESCRIPTIONS.slots | 'default']?: () => VNode[];
    };
}
declare module 'vue' {
    interface GlobalComponents {
        [TAG]: new () => {
            $props: TagAttributes & ViewerProps & Listeners & Native;
        };
    }
}
/** `<pdf-viewer>` for Vue, with `v-model:page` and `v-model:zoom`, or in Vue 2 `v-model` and `.sync`. */
export declare const PdfViewer: new () => PdfViewerInstance;
export default PdfViewer;
