import type { Warning } from '../api/types.js';
import type { Answer, ArgumentsOf, CallName, CallOf, ValueOf } from './protocol.js';
import { type Engine } from './engine.js';
/** The arguments of a call about a document, after its id. */
export type AfterId<Name extends CallName> = ArgumentsOf<Name> extends [id: number, ...infer Rest] ? Rest : never;
export interface CallOptions {
    signal?: AbortSignal;
    spare?: ArrayBuffer;
    /** Whether to ask again for assets that did not load. Tiles do not, or each of them would. */
    retry?: boolean;
}
/** A file's place in the engine. It keeps the bytes, so that it can open them again in an engine that replaces a crashed one. */
export declare class Handle {
    private inputs;
    readonly report: (warnings: Warning[]) => void;
    protected readonly id: number;
    private engine?;
    private opening?;
    constructor(inputs: [bytes: Uint8Array, password: string, accept?: string] | undefined, report: (warnings: Warning[]) => void);
    /** The file's bytes, until it is closed. */
    get bytes(): Uint8Array | undefined;
    /** The password that it was given. */
    get openedWith(): string | undefined;
    open(): Promise<ValueOf<'open'>>;
    /** Calls the engine about this file. */
    call<Name extends CallName>(name: Name, rest: AfterId<Name>, { signal, spare, retry }?: CallOptions): Promise<Answer<ValueOf<Name>>>;
    close(): Promise<void>;
    protected sendOpen(engine: Engine): Promise<Answer<ValueOf<'open'>>>;
    protected send<Name extends CallName>(engine: Engine, call: CallOf<Name>, signal?: AbortSignal): Promise<Answer<ValueOf<Name>>>;
    private openIn;
}
