import type { ViewerError } from '../../api/errors.js';
import type { LoadOptions } from '../../api/types.js';
import type { DownloadOptions, DownloadResult, SaveHook } from '../../download/types.js';
import type { Strings } from '../../element/api.js';
import type { Batch, BatchProgress, BatchSource } from '../types.js';
import type { ListStrings } from './words.js';
export type { ListStrings };
export declare const LIST_TAG = "invoice-list";
/** The A4 sheets, the ledger in two forms, or the renamed originals. */
export type ExportFormat = 'pdf' | 'xlsx' | 'csv' | 'zip';
/** The properties that have an attribute, whose name is the property's in kebab case. */
export interface ListAttributes {
    lang: string;
    theme: 'auto' | 'light' | 'dark';
    perSheet: 1 | 2 | 4 | 'auto';
    cutLines: boolean;
    margin: number;
    copies: number;
    /** The template for the names in the ZIP. */
    rename: string;
    withCredentials: boolean;
}
export declare const LIST_DEFAULTS: ListAttributes;
/** The properties that have no attribute. */
export interface ListProperties {
    /** Setting it replaces the list. */
    files: Iterable<BatchSource> | ArrayLike<BatchSource> | null | undefined;
    httpHeaders: LoadOptions['httpHeaders'];
    save: SaveHook | undefined;
    /** Replaces any words of the list, of its viewer and, in `guide`, of the download guide. */
    strings: (Partial<ListStrings & Strings> & {
        guide?: DownloadOptions['texts'];
    }) | undefined;
}
export declare const LIST_PROPERTIES: (keyof ListProperties)[];
export interface ListMembers {
    /** The ticked entries, in the order shown; null while the list is empty. */
    readonly batch: Batch | null;
    /** Adds to the list, as a drop does. */
    add(files: NonNullable<ListProperties['files']>): Promise<void>;
    /** Gives null if it was cancelled. */
    download(format?: ExportFormat, options?: DownloadOptions): Promise<DownloadResult | null>;
    print(): Promise<void>;
}
/** The `detail` of each event. None of them bubbles. */
export interface ListEvents {
    progress: BatchProgress;
    /** Files have been read. `batch` holds every entry, ticked or not. */
    load: {
        batch: Batch;
    };
    /** The element's `batch` is a new one. */
    change: {
        batch: Batch | null;
    };
    error: ViewerError;
    /** Cancelable. */
    download: {
        format: ExportFormat;
        filename: string;
    };
}
export type ListEventMap = Omit<HTMLElementEventMap, keyof ListEvents> & {
    [Name in keyof ListEvents]: CustomEvent<ListEvents[Name]>;
};
export interface InvoiceListElement extends HTMLElement, ListAttributes, ListProperties, ListMembers {
    addEventListener<Name extends keyof ListEventMap>(type: Name, listener: (this: InvoiceListElement, event: ListEventMap[Name]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}
declare global {
    interface HTMLElementTagNameMap {
        [LIST_TAG]: InvoiceListElement;
    }
}
/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
export declare const LIST_DESCRIPTIONS: {
    attributes: {
        lang: string;
        theme: string;
        perSheet: string;
        cutLines: string;
        margin: string;
        copies: string;
        rename: string;
        withCredentials: string;
    };
    properties: {
        files: string;
        httpHeaders: string;
        save: string;
        strings: string;
    };
    members: {
        batch: string;
        add: string;
        download: string;
        print: string;
    };
    events: {
        progress: string;
        load: string;
        change: string;
        error: string;
        download: string;
    };
    parts: {
        toolbar: string;
        list: string;
        row: string;
        total: string;
        button: string;
        viewer: string;
    };
};
