import type { LoadOptions } from '../api/types.js';
export declare const MAX_FILE_BYTES: number;
export declare function checkSize(bytes: number): void;
/** The stream's own reader. vConsole gives a chunked body another, which throws at the body's end. */
export declare function readerOf({ body }: Response): ReadableStreamDefaultReader<Uint8Array> | undefined;
/** `chunks` are those that have been read already. */
export declare function readBody(response: Response, { signal, onProgress }: LoadOptions, chunks?: Uint8Array[]): Promise<Uint8Array<ArrayBuffer>>;
