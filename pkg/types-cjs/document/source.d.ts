import type { LoadOptions, Source } from '../api/types.js';
import type { PartialFile } from './ranges/partial-file.js';
export { MAX_FILE_BYTES } from './body.js';
/** A file's bytes as they were delivered, with what its source said about it. */
export interface LoadedFile {
    /** Our own copy: the caller may reuse the buffer that it came from. */
    bytes: Uint8Array<ArrayBuffer>;
    /** The absolute address that was asked for. */
    url?: string;
    /** Where a redirect led. */
    finalUrl?: string;
    contentDisposition?: string;
    /** The name of a `File`. */
    name?: string;
    /** Present if the file is read by ranges. */
    partial?: PartialFile;
}
export interface ReadOptions extends LoadOptions {
    /** May take over the reading of a response, and stop before its end. */
    readStart?(response: Response, request: Request): Promise<LoadedFile> | undefined;
}
/** Reads any source to its end. */
export declare function loadSource(source: Source, options?: ReadOptions): Promise<LoadedFile>;
/** Tells built-in types apart even when they come from another frame, where `instanceof` fails. */
export declare function isA<T>(value: unknown, ...names: string[]): value is T;
/** Whether a source is something to request, rather than content. */
export declare function isAddress(source: unknown): source is string | URL | Request;
