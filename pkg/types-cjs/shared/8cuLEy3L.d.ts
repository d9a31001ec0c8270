import { b as Source, L as LoadOptions, V as ViewerError, ar as Warning } from './DynH3Jt0.js';

declare const THUMBNAIL_TAG = "pdf-thumbnail";
/** The properties that have an attribute, whose name is the property's in kebab case. */
interface ThumbnailAttributes {
    src: string;
    page: number;
    alt: string;
    width: number;
    height: number;
    loading: 'eager' | 'lazy';
    withCredentials: boolean;
    assetsBase: string;
    watermark: string;
}
/** The properties that have no attribute. */
interface ThumbnailProperties {
    data: Source | null | undefined;
    httpHeaders: LoadOptions['httpHeaders'];
    password: string | undefined;
}
interface ThumbnailState {
    readonly complete: boolean;
    readonly naturalWidth: number;
    readonly naturalHeight: number;
}
/** The `detail` of each event. None of them bubbles. */
interface ThumbnailEvents {
    load: {
        page: number;
        numPages: number;
    };
    error: ViewerError;
    warning: Warning;
}
type ThumbnailEventMap = Omit<HTMLElementEventMap, keyof ThumbnailEvents> & {
    [Name in keyof ThumbnailEvents]: CustomEvent<ThumbnailEvents[Name]>;
};
interface PdfThumbnailElement extends HTMLElement, ThumbnailAttributes, ThumbnailProperties, ThumbnailState {
    addEventListener<Name extends keyof ThumbnailEventMap>(type: Name, listener: (this: PdfThumbnailElement, event: ThumbnailEventMap[Name]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}
declare global {
    interface HTMLElementTagNameMap {
        [THUMBNAIL_TAG]: PdfThumbnailElement;
    }
}

export { THUMBNAIL_TAG as T };
export type { PdfThumbnailElement as P, ThumbnailAttributes as a, ThumbnailState as b, ThumbnailProperties as c, ThumbnailEvents as d, ThumbnailEventMap as e };
