import type { ViewerError } from '../api/errors.js';
import type { Invoice, LoadOptions, SignatureStatus, Source, Warning } from '../api/types.js';
/** A source with the name that it is listed under. A function is called only when its turn is near. */
export interface NamedSource {
    name: string;
    source: Source | (() => Source | Promise<Source>);
}
export type BatchSource = Source | NamedSource;
/** Files read so far. `total` grows as ZIPs are opened. */
export interface BatchProgress {
    done: number;
    total: number;
}
export interface ReadOptions extends Omit<LoadOptions, 'onProgress'> {
    onProgress?: (progress: BatchProgress) => void;
    /** Tried on each file that needs one. */
    password?: string;
}
/** An invoice, or a file that gave none. It has either `invoice` or `error`. */
export interface Entry {
    /** The file's name. Inside a ZIP it is a path that starts with the ZIP's name. */
    name: string;
    /** The file's own bytes, shared by all invoices in it. Null if it could not be fetched or unpacked. */
    file: Blob | null;
    format: 'pdf' | 'ofd' | 'xml' | 'image' | null;
    invoice: Invoice | null;
    /** The worst status among the file's signatures; null if it has none. */
    signature: SignatureStatus | null;
    /** The index in `entries` of the entry that counts in this one's place. */
    duplicateOf: number | null;
    /** Whether another entry has the same code and number, but other sums. */
    sumsDiffer: boolean;
    /** Pages next to this invoice in its file on which none was found. They are neither counted nor printed. */
    otherPages: number[];
    /** What is missing from the invoice's pages. */
    warnings: Warning[];
    error: ViewerError | null;
}
export interface SheetOptions {
    /** Invoices to an A4 sheet. `auto` puts invoices two up, railway tickets four up and A4 pages alone. */
    perSheet?: 1 | 2 | 4 | 'auto';
    /** Dashed lines between the invoices. */
    cutLines?: boolean;
    /** The binding margin, in millimetres. */
    margin?: number;
    /** How often each invoice is printed, side by side. */
    copies?: number;
    /** Counts invoices. */
    onProgress?: (progress: BatchProgress) => void;
    /** Told of anything that is missing from a printed invoice, with the name of its file. */
    onWarning?: (warning: Warning & {
        name: string;
    }) => void;
    signal?: AbortSignal;
}
export interface LedgerOptions {
    /** Of the headings and marks: Chinese for `zh` and its regions, which is the default, and else English. */
    language?: string;
}
export interface ZipOptions {
    /** A template such as `{date}_{seller}_{total}`, which is the default. Each file keeps its extension. */
    rename?: string;
}
export interface RenamedFile {
    name: string;
    /** The name of its entries. */
    from: string;
    file: Blob;
}
/** Many invoices, in the order of their sources. */
export interface Batch {
    readonly entries: Entry[];
    /** With two decimals. Duplicates count once, and red-letter invoices are negative. */
    readonly total: string;
    /** A batch of only the entries at these indices, whose duplicates and total are worked out afresh. */
    select(indices: number[]): Promise<Batch>;
    toPdf(options?: SheetOptions): Promise<Blob>;
    toXlsx(options?: LedgerOptions): Promise<Blob>;
    toCsv(options?: LedgerOptions): Promise<Blob>;
    /** What `toZip` packs: each file once, under a safe name of its own. */
    toFiles(options?: ZipOptions): Promise<RenamedFile[]>;
    toZip(options?: ZipOptions): Promise<Blob>;
    /** Lets go of the files. */
    close(): Promise<void>;
}
