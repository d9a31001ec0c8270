/// <reference lib="dom" />
export { E as ExportFormat, I as InvoiceListElement, L as ListEventMap, a as ListEvents, b as ListStrings } from './shared/Ba9cxsp6.js';
import { B as BatchSource, R as ReadOptions, a as Batch } from './shared/CA_Nkgna.js';
export { b as BatchOptions, c as BatchProgress, C as Corrections, E as Entry, d as EntryMark, L as LedgerOptions, M as MarkCode, N as NamedSource, e as RenamedFile, f as Rules, S as SheetOptions, T as TypedField, Z as ZipOptions } from './shared/CA_Nkgna.js';
export { c as checkInvoice } from './shared/BwdgQFwL.js';
import './shared/DynH3Jt0.js';
import './shared/BNqulu3l.js';

/** Registers the list, and the viewer inside it. Does nothing on a server, or if the name is taken. */
declare function defineInvoiceList(tag?: string): void;

/** Reads PDFs, OFDs, XMLs, photos, archives and mail. A file that gives no invoice is an entry too, with the reason. */
declare function readInvoices(sources: Iterable<BatchSource> | ArrayLike<BatchSource>, options?: ReadOptions): Promise<Batch>;

export { Batch, BatchSource, ReadOptions, defineInvoiceList, readInvoices };
