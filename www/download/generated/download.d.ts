/* tslint:disable */
/* eslint-disable */

/**
 * The file that `text` holds as base64.
 */
export function decodeBase64(text: Uint8Array | number[]): Uint8Array;

/**
 * `[app, os]`.
 */
export function detect(user_agent: string, has_touch: boolean, in_mini_program: boolean): any[];

/**
 * Follows a link as if it had been tapped: as a download if it has a name, and in a new tab if asked.
 */
export function follow(url: string, name: string | null | undefined, in_new_tab: boolean): void;

/**
 * `[name, type, linkKeepsName]`, or `[refusal]`.
 */
export function inspect(bytes: Uint8Array, given: string, content_disposition: string, url: string, final_url: string, fallback: string): any[];

/**
 * The name for a file whose bytes are not loaded.
 */
export function name(given: string, content_disposition: string, url: string, final_url: string, fallback: string): string;

/**
 * `[strategy, mayBeDropped, offersShare, offersDownload, hasMenu]`. `same_origin` is absent if there is no link,
 * and `frame_allows` if that cannot be known.
 */
export function plan(user_agent: string, has_touch: boolean, in_mini_program: boolean, same_origin: boolean | null | undefined, has_public_url: boolean, is_loaded: boolean, can_share: boolean, is_standalone: boolean, frame_allows?: boolean | null): any[];

/**
 * Downloads a blob.
 */
export function saveBlob(blob: Blob, name: string): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly decodeBase64: (a: number, b: number, c: number) => void;
    readonly detect: (a: number, b: number, c: number, d: number, e: number) => void;
    readonly follow: (a: number, b: number, c: number, d: number, e: number, f: number) => void;
    readonly inspect: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: number, l: number) => void;
    readonly name: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: number) => void;
    readonly plan: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number, j: number, k: number) => void;
    readonly saveBlob: (a: number, b: number, c: number, d: number) => void;
    readonly wasm_bindgen_e67d18af6d5e6161___convert__closures_____invoke_______true_: (a: number, b: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_destroy_closure: (a: number, b: number) => void;
    readonly __wbindgen_add_to_stack_pointer: (a: number) => number;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
