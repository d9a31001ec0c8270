import type { Answer, Call, CallName, CallOf, ValueOf } from './protocol.js';
import { Thread } from './thread.js';
/** The engine that all documents share. It asks for fonts and CMaps, and this class brings them. */
export declare class Engine {
    readonly thread: Thread;
    private readonly deliveries;
    private anyFailed;
    private rehearsed;
    private documents;
    constructor(thread: Thread);
    /** Makes a call, supplying whatever it needs on the way. */
    call<Name extends CallName>(call: CallOf<Name>, signal?: AbortSignal): Promise<Answer<ValueOf<Name>>>;
    /**
     * A new engine compiles its code and decodes glyphs as it first uses them. So while its first tile waits for many
     * fonts, it paints with what it has: at once, and again when the first half of the files have come.
     */
    private rehearse;
    /** Lets the calls that follow ask again for the files that did not load. */
    retryFailedAssets(): void;
    /** Counts the open documents, so that the engine knows when it is idle. */
    countDocument(change: 1 | -1): void;
    private supply;
    private deliver;
}
/** Runs a task on the shared engine, and again on a new one if another's call brought the first down. */
export declare function withEngine<T>(task: (engine: Engine) => Promise<T>): Promise<T>;
/** Makes a call on the engine if one is running and has not `heard` it, and on every later one. */
export declare function keepStanding(key: string, call: Call, heard?: Engine): void;
/** The size of the engine's wasm memory in bytes; 0 while none is running. */
export declare function engineMemory(): Promise<number>;
