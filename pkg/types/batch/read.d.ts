import type { Batch, BatchSource, ReadOptions } from './types.js';
/** Reads PDFs, OFDs, XMLs, photos and ZIPs. A file that gives no invoice is an entry too, with the reason. */
export declare function readInvoices(sources: Iterable<BatchSource> | ArrayLike<BatchSource>, options?: ReadOptions): Promise<Batch>;
