import { L as LoadOptions, S as SaveHook, D as DownloadOptions, a as DownloadResult, V as ViewerError } from './DynH3Jt0.js';
import { S as Strings } from './BNqulu3l.js';
import { B as BatchSource, f as Rules, a as Batch, c as BatchProgress } from './CA_Nkgna.js';

declare const en: {
    list: string;
    invitation: string;
    invitationTouch: string;
    formats: string;
    privacy: string;
    choose: string;
    dropHere: string;
    add: string;
    clear: string;
    backToList: string;
    reading: string;
    makingSheets: string;
    makingLedger: string;
    makingZip: string;
    makingPictures: string;
    tick: string;
    tickAll: string;
    railTicket: string;
    locked: string;
    nothingToShow: string;
    remove: string;
    removeNamed: string;
    removedOne: string;
    removedMany: string;
    undo: string;
    correct: string;
    typeIn: string;
    apply: string;
    restore: string;
    correctionNote: string;
    dateUnfinished: string;
    invoices: string;
    duplicates: string;
    problems: string;
    sum: string;
    notComplete: string;
    savePdf: string;
    saveLedger: string;
    saveZip: string;
    savePictures: string;
    holdPictures: string;
    notIncluded: string;
    sheetsName: string;
    ledgerName: string;
    zipName: string;
    options: string;
    perSheet: string;
    automatic: string;
    copies: string;
    margin: string;
    cutLines: string;
    noItineraries: string;
    noneTicked: string;
    tooMany: string;
    readFailed: string;
    stopped: string;
    countFailed: string;
    cannotSave: string;
    exportFailed: string;
    incomplete: string;
};
/** Marks come with their labels, which these replace. */
type MarkWord = 'duplicate' | 'sumsDiffer' | 'altered' | 'conflict' | 'partlyShown' | 'noTotal' | 'otherPages' | 'notAnInvoice' | 'unreadable';
type ListWord = keyof typeof en;
type ListStrings = Record<ListWord | MarkWord, string>;

declare const LIST_TAG = "invoice-list";
/** The A4 sheets, the ledger in two forms, or the renamed originals. */
type ExportFormat = 'pdf' | 'xlsx' | 'csv' | 'zip';
/** The properties that have an attribute, whose name is the property's in kebab case. */
interface ListAttributes {
    lang: string;
    theme: 'auto' | 'light' | 'dark';
    perSheet: 1 | 2 | 4 | 'auto';
    cutLines: boolean;
    margin: number;
    copies: number;
    noItineraries: boolean;
    /** The template for the names in the ZIP. */
    rename: string;
    withCredentials: boolean;
}
/** The properties that have no attribute. */
interface ListProperties {
    /** Setting it replaces the list. */
    files: Iterable<BatchSource> | ArrayLike<BatchSource> | null | undefined;
    /** Whom the invoices must be made out to, which were claimed before, and the period. */
    rules: Rules | null | undefined;
    httpHeaders: LoadOptions['httpHeaders'];
    save: SaveHook | undefined;
    /** Replaces any words of the list, of its viewer and, in `guide`, of the download guide. */
    strings: (Partial<ListStrings & Strings> & {
        guide?: DownloadOptions['texts'];
    }) | undefined;
}
interface ListMembers {
    /** The ticked entries in the order shown, and those that could not be read; null while the list is empty. */
    readonly batch: Batch | null;
    /** Adds to the list, as a drop does. */
    add(files: NonNullable<ListProperties['files']>): Promise<void>;
    /** Gives null if it was cancelled. */
    download(format?: ExportFormat, options?: DownloadOptions): Promise<DownloadResult | null>;
    print(): Promise<void>;
    /** Says that the host has stored the list, so that leaving the page no longer asks first. */
    markSaved(): void;
}
/** The `detail` of each event. None of them bubbles. */
interface ListEvents {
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
type ListEventMap = Omit<HTMLElementEventMap, keyof ListEvents> & {
    [Name in keyof ListEvents]: CustomEvent<ListEvents[Name]>;
};
interface InvoiceListElement extends HTMLElement, ListAttributes, ListProperties, ListMembers {
    addEventListener<Name extends keyof ListEventMap>(type: Name, listener: (this: InvoiceListElement, event: ListEventMap[Name]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}
declare global {
    interface HTMLElementTagNameMap {
        [LIST_TAG]: InvoiceListElement;
    }
}

export type { ExportFormat as E, InvoiceListElement as I, ListEventMap as L, ListEvents as a, ListStrings as b, ListMembers as c, ListAttributes as d, ListProperties as e };
