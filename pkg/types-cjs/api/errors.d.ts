import type { Invoice } from './types.js';
export type ErrorCode = 'network' | 'http' | 'empty' | 'not-a-document' | 'damaged' | 'password-required' | 'password-wrong' | 'too-large' | 'timeout' | 'asset' | 'unsupported-browser' | 'aborted';
/** What came in place of a document. */
export type Received = 'html' | 'json' | 'xml' | 'image' | 'zip' | 'unknown';
export interface ErrorDetails {
    /** With `not-a-document`. */
    received?: Received;
    /** With `http`. */
    status?: number;
    /** With `not-a-document`, when the file is an invoice's XML. */
    invoice?: Invoice;
    /** With `not-a-document` or `http`: what the server's JSON says, such as 登录已过期. Show it as text. */
    serverMessage?: string;
}
/** Every failure of this package. The message says what to do. */
export declare class ViewerError extends Error implements ErrorDetails {
    readonly code: ErrorCode;
    readonly received?: Received;
    readonly status?: number;
    readonly invoice?: Invoice;
    readonly serverMessage?: string;
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
}
export declare function abortError(): ViewerError;
export declare function messageOf(cause: unknown): string;
