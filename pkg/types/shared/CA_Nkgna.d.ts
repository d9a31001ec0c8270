import { _ as Money, b as Source, y as Invoice, ah as SignatureStatus, ar as Warning, V as ViewerError, ap as Unread, W as Itinerary, J as InvoiceField, L as LoadOptions } from './DynH3Jt0.js';

/**
 * What an entry is within its batch.
 */
type Verdict = {
    /**
     * Whether it stands for its invoice in the batch's total. Of several copies, one does.
     */
    counted: boolean;
    /**
     * Its invoice's total, or the amount plus the tax where none is stated.
     */
    total: Money | null;
    /**
     * The index in `entries` of the copy that counts in this one's place.
     */
    duplicateOf: number | null;
    /**
     * The index in `entries` of the invoice that this is a further page of, or the itinerary of.
     */
    partOf: number | null;
    /**
     * Whether the copies of its invoice state different sums.
     */
    sumsDiffer: boolean;
    /**
     * All that needs a look, the most serious first, in the batch's language.
     */
    marks: Array<EntryMark>;
};
/**
 * Something about an entry that needs a look.
 */
type EntryMark = {
    code: MarkCode;
    /**
     * A `note` needs nothing done.
     */
    level: 'note' | 'caution' | 'fault';
    /**
     * A word or two, for a badge.
     */
    label: string;
    /**
     * A sentence with the details.
     */
    message: string;
    /**
     * Whether it is a reason why the batch is not `complete`.
     */
    affectsTotal: boolean;
};
/**
 * The kind of a mark. Later releases may add to these.
 */
type MarkCode = 'unread' | 'not-an-invoice' | 'itinerary' | 'duplicate' | 'continuation' | 'copies-differ' | 'no-total' | 'computed-total' | 'qr-sum' | 'unconfirmed' | 'typed' | 'conflict' | 'damaged' | 'items-unread' | 'outlines' | 'other-pages' | 'altered' | 'unchecked' | 'other-buyer' | 'claimed' | 'out-of-period' | 'rule-unchecked';

/** A source with the name that it is listed under. A function is called only when its turn is near. */
interface NamedSource {
    name: string;
    source: Source | (() => Source | Promise<Source>);
}
type BatchSource = Source | NamedSource;
/** Files read so far. `total` grows as ZIPs are opened. */
interface BatchProgress {
    done: number;
    total: number;
}
/** What a company accepts. An invoice that breaks a rule is marked, and still counted. */
interface Rules {
    /** The tax id decides where both the rule and the invoice have one. */
    buyer?: {
        name?: string;
        id?: string;
    };
    /** The `key` of each invoice that has been claimed before. */
    claimed?: Iterable<string>;
    /** The first day of the period, as `YYYY-MM-DD`. */
    from?: string;
    /** The last day of the period. */
    to?: string;
}
interface BatchOptions {
    rules?: Rules;
    /** Of marks and of the errors of `correct`: Chinese, Japanese or English. The page's language by default. */
    language?: string;
}
interface ReadOptions extends Omit<LoadOptions, 'onProgress'>, BatchOptions {
    onProgress?: (progress: BatchProgress) => void;
    /** Called with each file's entries as soon as it is read. They have no marks yet, and are not yet counted. */
    onEntries?: (entries: Entry[]) => void;
    /** Tried on each file that needs one. */
    password?: string;
}
type TypedField = Exclude<InvoiceField, 'kind'>;
/** What a person typed. Null or an empty text brings back what the file says. */
type Corrections = Partial<Record<TypedField, string | null>>;
/** An invoice, or a file or picture that gave none. It has either `invoice` or `error`. */
interface Entry extends Verdict {
    /** The file's name. Inside a ZIP it is a path that starts with the ZIP's name. */
    name: string;
    /** The file's own bytes, shared by all entries in it. Null if it could not be fetched or unpacked. */
    file: Blob | null;
    format: 'pdf' | 'ofd' | 'xml' | 'image' | null;
    /** With any corrections. */
    invoice: Invoice | null;
    /** The worst status among the file's signatures; null if it has none. */
    signature: SignatureStatus | null;
    /** Pages next to this invoice in its file on which none was found. They are neither counted nor printed. */
    otherPages: number[];
    /** What is missing from the invoice's pages. */
    warnings: Warning[];
    error: ViewerError | null;
    /** The page or picture that this entry stands for, if it may hold an invoice that could not be read. */
    unread: Unread | null;
    /** The ride-hailing itineraries in its file. */
    itineraries: Itinerary[];
    /** What has been typed with `Batch.correct`, as it was typed. */
    typed: Partial<Record<TypedField, string>>;
    /** `invoice` and `error` as they were read. Null unless something has been typed. */
    uncorrected: Pick<Entry, 'invoice' | 'error'> | null;
}
interface SheetOptions {
    /** Invoices to an A4 sheet. `auto` puts invoices two up, railway tickets four up and A4 pages alone. */
    perSheet?: 1 | 2 | 4 | 'auto';
    /** Dashed lines between the invoices. */
    cutLines?: boolean;
    /** The binding margin, in millimetres. */
    margin?: number;
    /** How often each invoice is printed, side by side. */
    copies?: number;
    /** Set to false to leave out the itinerary that follows a ride's invoice. */
    itineraries?: boolean;
    /** Counts invoices. */
    onProgress?: (progress: BatchProgress) => void;
    /** Told of anything that is missing from a printed invoice, with the name of its file. */
    onWarning?: (warning: Warning & {
        name: string;
    }) => void;
    signal?: AbortSignal;
}
interface LedgerOptions {
    /** Of the headings and marks: Chinese for `zh` and its regions, which is the default, and else English. */
    language?: string;
}
interface ZipOptions {
    /** A template such as `{date}_{seller}_{total}`, which is the default. Each file keeps its extension. */
    rename?: string;
}
interface RenamedFile {
    name: string;
    /** The name of its entries. */
    from: string;
    file: Blob;
}
/** Many invoices, in the order of their sources. A batch never changes: each edit gives a new one, counted afresh. */
interface Batch {
    readonly entries: Entry[];
    /** With two decimals. Duplicates count once, and red-letter invoices are negative. */
    readonly total: string;
    /** How many invoices are counted. */
    readonly count: number;
    /** False while an entry may hold an invoice, or a sum, that `total` lacks or doubts. Its marks say which. */
    readonly complete: boolean;
    /** A sentence to show beside the total. Null if the batch is complete. */
    readonly notice: string | null;
    /** A batch of only the entries at these indices, in this order. */
    select(indices: Iterable<number>): Promise<Batch>;
    /** A batch without the entries at these indices. */
    remove(indices: Iterable<number>): Promise<Batch>;
    /** A batch with these values typed over an entry. A bad one is a `RangeError`, whose `field` names it. */
    correct(index: number, fields: Corrections): Promise<Batch>;
    /** The same entries under other rules or in another language. */
    with(options: BatchOptions): Promise<Batch>;
    toPdf(options?: SheetOptions): Promise<Blob>;
    toXlsx(options?: LedgerOptions): Promise<Blob>;
    toCsv(options?: LedgerOptions): Promise<Blob>;
    /** What `toZip` packs: each file once, under a safe name of its own. */
    toFiles(options?: ZipOptions): Promise<RenamedFile[]>;
    toZip(options?: ZipOptions): Promise<Blob>;
    /** Lets go of the files. */
    close(): Promise<void>;
}

export type { BatchSource as B, Corrections as C, Entry as E, LedgerOptions as L, MarkCode as M, NamedSource as N, ReadOptions as R, SheetOptions as S, TypedField as T, ZipOptions as Z, Batch as a, BatchOptions as b, BatchProgress as c, EntryMark as d, RenamedFile as e, Rules as f };
