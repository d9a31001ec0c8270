import type { DownloadOptions, DownloadResult, SaveHook } from '../download/types.js';
import type { ViewerError } from '../api/errors.js';
import type { Doc, LoadOptions, Match, Progress, Rect, Source, Warning } from '../api/types.js';
import type { Strings } from './language/words.js';
export type { Strings };
export declare const TAG = "pdf-viewer";
export type Fit = 'auto' | 'page-width' | 'page-fit';
/** A way to fit the page, or a factor from 0.1 to 16, where 1 is the paper's true size. */
export type Zoom = Fit | number;
export type ScrollMode = 'continuous' | 'page';
/** What the `toolbar` attribute may list, in the default order. */
export declare const CONTROLS: readonly ["sidebar", "pages", "zoom", "facts", "search", "rotate", "mode", "fullscreen", "print", "pdf", "download"];
export type Control = (typeof CONTROLS)[number];
/** The properties that have an attribute, whose name is the property's in kebab case. */
export interface ViewerAttributes {
    src: string;
    page: number;
    zoom: Zoom;
    rotation: number;
    scrollMode: ScrollMode;
    toolbar: string;
    lang: string;
    theme: 'auto' | 'light' | 'dark';
    loading: 'eager' | 'lazy';
    filename: string;
    /** As a property, it may be a function that makes the link when it is needed. */
    publicUrl: NonNullable<DownloadOptions['publicUrl']>;
    miniProgramPage: string;
    withCredentials: boolean;
    wholeFile: boolean;
    assetsBase: string;
    accept: string;
    watermark: string;
}
export declare const ATTRIBUTE_DEFAULTS: ViewerAttributes;
export declare function attributeName(property: string): string;
/** A mark on a page, such as one of an invoice's `places`. */
export interface Highlight {
    page: number;
    rect: Rect;
    /** Any CSS colour. An opaque one is made translucent. */
    color?: string;
}
export interface ViewerDownloadOptions extends DownloadOptions {
    /** `pdf` saves an unsigned copy as a PDF, with the watermark. */
    as?: 'pdf';
}
/** The properties that have no attribute. */
export interface ViewerProperties {
    data: Source | null | undefined;
    httpHeaders: LoadOptions['httpHeaders'];
    password: string | undefined;
    save: SaveHook | undefined;
    /** `guide` holds the words of the download guide. */
    strings: (Partial<Strings> & {
        guide?: DownloadOptions['texts'];
    }) | undefined;
    highlights: readonly Highlight[] | null | undefined;
    roots: string[] | null | undefined;
}
export declare const PROPERTIES: (keyof ViewerProperties)[];
export interface ViewerState {
    readonly numPages: number;
    readonly document: Doc | null;
    readonly scale: number;
}
/** Pages to print, both ends included. */
export interface PageRange {
    from?: number;
    to?: number;
}
export interface ViewerMethods {
    goToPage(page: number): void;
    nextPage(): void;
    previousPage(): void;
    zoomIn(): void;
    zoomOut(): void;
    find(query: string): Promise<Match[]>;
    download(options?: ViewerDownloadOptions): Promise<DownloadResult | null>;
    print(range?: PageRange): Promise<void>;
}
/** The `detail` of each event. None of them bubbles. */
export interface ViewerEvents {
    load: {
        numPages: number;
        format: Doc['format'];
    };
    error: ViewerError;
    warning: Warning;
    progress: Progress;
    pagechange: {
        page: number;
        numPages: number;
    };
    zoomchange: {
        zoom: Zoom;
        scale: number;
    };
    pagerendered: {
        page: number;
    };
    passwordrequest: {
        wrong: boolean;
    };
    download: {
        filename?: string;
        attachment?: string;
        as?: 'pdf';
    };
}
export type ViewerEventMap = Omit<HTMLElementEventMap, keyof ViewerEvents> & {
    [Name in keyof ViewerEvents]: CustomEvent<ViewerEvents[Name]>;
};
export interface PdfViewerElement extends HTMLElement, ViewerAttributes, ViewerProperties, ViewerState, ViewerMethods {
    addEventListener<Name extends keyof ViewerEventMap>(type: Name, listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
    removeEventListener<Name extends keyof ViewerEventMap>(type: Name, listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
declare global {
    interface HTMLElementTagNameMap {
        [TAG]: PdfViewerElement;
    }
}
export type Described<Members> = Record<keyof Members, string>;
/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
export declare const DESCRIPTIONS: {
    attributes: {
        src: string;
        page: string;
        zoom: string;
        rotation: string;
        scrollMode: string;
        toolbar: string;
        lang: string;
        theme: string;
        loading: string;
        filename: string;
        publicUrl: string;
        miniProgramPage: string;
        withCredentials: string;
        wholeFile: string;
        assetsBase: string;
        accept: string;
        watermark: string;
    };
    properties: {
        data: string;
        httpHeaders: string;
        password: string;
        save: string;
        strings: string;
        highlights: string;
        roots: string;
    };
    state: {
        numPages: string;
        document: string;
        scale: string;
    };
    methods: {
        goToPage: string;
        nextPage: string;
        previousPage: string;
        zoomIn: string;
        zoomOut: string;
        find: string;
        download: string;
        print: string;
    };
    events: {
        load: string;
        error: string;
        warning: string;
        progress: string;
        pagechange: string;
        zoomchange: string;
        pagerendered: string;
        passwordrequest: string;
        download: string;
    };
    slots: {
        'toolbar-start': string;
        toolbar: string;
        loading: string;
        error: string;
    };
    parts: {
        toolbar: string;
        button: string;
        download: string;
        viewport: string;
        page: string;
        loading: string;
        error: string;
        password: string;
        warning: string;
        menu: string;
        search: string;
        match: string;
        highlight: string;
        sidebar: string;
        facts: string;
    };
    variables: {
        '--pdf-viewer-accent': string;
        '--pdf-viewer-on-accent': string;
        '--pdf-viewer-background': string;
        '--pdf-viewer-surface': string;
        '--pdf-viewer-text': string;
        '--pdf-viewer-muted': string;
        '--pdf-viewer-border': string;
        '--pdf-viewer-highlight': string;
        '--pdf-viewer-radius': string;
        '--pdf-viewer-font': string;
        '--pdf-viewer-page-shadow': string;
    };
};
