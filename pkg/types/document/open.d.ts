import { Handle } from '../engine/handle.js';
import { type LoadedFile } from './source.js';
import type * as api from '../api/types.js';
/** Opens a PDF or OFD file, or what `accept` names. Close it when done, to free its memory. */
export declare function openDocument(source: api.Source, options?: api.OpenOptions): Promise<api.Doc>;
/** Reads a source, or with `ranges` only the start and the end of a large one. */
export declare function loadDocument(source: api.Source, options: api.OpenOptions): Promise<LoadedFile>;
export declare function openLoaded(file: {
    bytes: Uint8Array;
} & Pick<LoadedFile, 'partial'>, options?: api.OpenOptions): Promise<api.Doc>;
/** For the calls that concern several documents, and so are no method of one. */
export declare const handleOf: (doc: api.Doc) => Handle;
