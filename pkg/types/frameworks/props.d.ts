import { type PdfViewerElement, type ViewerAttributes, type ViewerProperties } from '../element/api.js';
import type { Wrapped } from './wrapping.js';
export type ViewerProps = Partial<ViewerAttributes & ViewerProperties>;
/** The React prop of each event. */
export declare const HANDLERS: {
    readonly load: "onLoad";
    readonly error: "onError";
    readonly warning: "onWarning";
    readonly progress: "onProgress";
    readonly pagechange: "onPageChange";
    readonly zoomchange: "onZoomChange";
    readonly pagerendered: "onPageRendered";
    readonly passwordrequest: "onPasswordRequest";
    readonly download: "onDownload";
};
type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}` : '';
/** The attributes under the names that they have in markup. */
export type TagAttributes = {
    [Name in keyof ViewerAttributes as Kebab<Name>]?: number extends ViewerAttributes[Name] ? ViewerAttributes[Name] | `${number}` : ViewerAttributes[Name];
};
export declare const VIEWER: Wrapped<PdfViewerElement, ViewerProps>;
export {};
