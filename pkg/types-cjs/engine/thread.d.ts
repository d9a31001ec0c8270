import type { Answer, CallName, CallOf, ValueOf } from './protocol.js';
/** The thread ended through no fault of this call, which may be made again on another. */
export declare class Interrupted extends Error {
}
/** One worker with one engine in it. Calls run in order; a crash or a hang ends the thread. */
export declare class Thread {
    /** Which build of the engine it runs. */
    readonly folder: string;
    ended: boolean;
    /** The size of the wasm memory, in bytes. */
    memory: number;
    private port;
    private readonly waiting;
    private readonly running;
    private watchdog?;
    private scriptError?;
    static start(): Promise<Thread>;
    private startWorker;
    call<Name extends CallName>(call: CallOf<Name>, signal?: AbortSignal): Promise<Answer<ValueOf<Name>>>;
    /** Stops the worker. The running call fails with `culprit`, and the others are interrupted. */
    end(culprit?: Error): void;
    private send;
    private dispatch;
    /** Counts second by second, so that time in which the system has suspended the page counts as one. */
    private watch;
    private receive;
}
