import { assetError, assetUrl, fetchAsset } from '../assets/files.js';
import { abortError, ViewerError } from '../api/errors.js';
import { platform, type WorkerPort } from '../assets/platform.js';
import { ASSETS, RetryNow, unlessStalled, wasUnanswered } from '../assets/stalls.js';
import type { Answer, Call, CallName, CallOf, Crash, FromWorker, Start, ToWorker, ValueOf } from './protocol.js';
import { rescuedParts, watchPart } from './slow-part.js';
import { engineFolder, noWebAssembly, retriesAfterTrap } from './variant.js';

const CALL_TIMEOUT_SECONDS = 20;
/** The second call waits inside the worker, so that it never idles while the page handles an answer. */
const CALLS_IN_FLIGHT = 2;

let scriptStalls = 0;

/** The thread ended through no fault of this call, which may be made again on another. */
export class Interrupted extends Error {}

interface QueuedMessage {
  message: ToWorker;
  signal?: AbortSignal;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** One worker with one engine in it. Calls run in order; a crash or a hang ends the thread. */
export class Thread {
  /** Which build of the engine it runs. */
  readonly folder = engineFolder();
  ended = false;
  /** The size of the wasm memory, in bytes. */
  memory = 0;
  private port!: WorkerPort<ToWorker>;
  private readonly waiting: QueuedMessage[] = [];
  private readonly running: QueuedMessage[] = [];
  private watchdog?: ReturnType<typeof setTimeout>;
  private scriptError?: ViewerError;
  private workerUrl = '';
  private onScriptRunning!: () => void;
  private readonly scriptRunning = new Promise<void>((resolve) => (this.onScriptRunning = resolve));
  private onPainting!: () => void;
  /** Resolves when a page first has all that it needs. */
  readonly painting = new Promise<void>((resolve) => (this.onPainting = resolve));
  private stopWatchingPart?: () => void;

  static async start(): Promise<Thread> {
    const thread = new Thread();
    const { folder } = thread;
    try {
      const [core, parts] = await Promise.all([
        fetchAsset(`${folder}/core.wasm`),
        Promise.all(ENGINE_FILES.parts.map((part) => assetUrl(`${folder}/${part}.wasm`))),
        thread.startWorker(),
      ]);
      if (core[0] !== 0) throw assetError(await assetUrl(`${folder}/core.wasm`), 'it is not WebAssembly');
      await thread.startEngine({ core: core.buffer, url: await assetUrl(`${folder}/core.wasm`), parts });
      return thread;
    } catch (error) {
      thread.end();
      throw thread.scriptError ?? error;
    }
  }

  private async startWorker(): Promise<void> {
    const { workerFile, startWorker } = await platform();
    let url = (this.workerUrl = await assetUrl(workerFile));
    // Ending a worker does not end the request for its script, and a cache makes the next one wait behind that.
    if (scriptStalls && /^http/.test(url)) url += `${url.includes('?') ? '&' : '?'}try=${scriptStalls}`;
    const failed = assetError(url, "it is missing, has the wrong type, or the page's worker-src policy forbids it");
    if (this.ended) return;
    try {
      this.port = startWorker<ToWorker, FromWorker>(url, {
        onMessage: (message) => this.receive(message),
        onError: () =>
          this.end(
            this.memory ? crashError({ crash: 'trap', detail: 'its thread died' }) : (this.scriptError = failed),
          ),
      });
    } catch (error) {
      throw error instanceof ViewerError ? error : failed;
    }
  }

  private async startEngine(start: Start): Promise<void> {
    const starting = this.send(start);
    await unlessStalled(Promise.race([this.scriptRunning, starting]), { queue: ASSETS }).catch((error) => {
      if (!wasUnanswered(error)) throw error;
      scriptStalls++;
      throw error instanceof RetryNow ? new Interrupted() : assetError(this.workerUrl, error);
    });
    await starting;
    for (const [number, url] of start.parts.entries()) {
      if (rescuedParts.has(url)) await this.send({ name: 'part', args: [number, rescuedParts.get(url)!] });
    }
  }

  call<Name extends CallName>(call: CallOf<Name>, signal?: AbortSignal): Promise<Answer<ValueOf<Name>>> {
    return this.send(call as Call, signal) as Promise<Answer<ValueOf<Name>>>;
  }

  /** Stops the worker. The running call fails with `culprit`, and the others are interrupted. */
  end(culprit: Error = new Interrupted()): void {
    this.ended = true;
    clearTimeout(this.watchdog);
    this.stopWatchingPart?.();
    this.port?.terminate();
    this.running.shift()?.reject(culprit);
    for (const queued of [...this.running.splice(0), ...this.waiting.splice(0)]) queued.reject(new Interrupted());
  }

  private send(message: ToWorker, signal?: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(new Interrupted());
      this.waiting.push({ message, signal, resolve, reject });
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.running.length < CALLS_IN_FLIGHT && this.waiting.length > 0) {
      const queued = this.waiting.shift()!;
      const { message } = queued;
      if (queued.signal?.aborted) {
        queued.reject(abortError());
        continue;
      }
      const buffer = 'core' in message ? message.core : message.spare;
      this.port.post(message, buffer ? [buffer] : []);
      // Compiling the core is no page's time.
      if (this.running.push(queued) === 1) this.watch(!('core' in message));
    }
    this.port.setBusy?.(this.running.length > 0);
  }

  /** Counts second by second, so that time in which the system has suspended the page counts as one. */
  private watch(on: boolean, secondsLeft = CALL_TIMEOUT_SECONDS): void {
    clearTimeout(this.watchdog);
    if (!on) return;
    const message = 'This page took over 20 seconds and was stopped. Download the file and open it in another program.';
    if (secondsLeft === 0) this.end(new ViewerError('timeout', message));
    else this.watchdog = setTimeout(() => this.watch(true, secondsLeft - 1), 1000);
  }

  private receive(message: FromWorker): void {
    if (this.ended) return;
    if ('isRunning' in message) return this.onScriptRunning();
    if ('isPainting' in message) return this.onPainting();
    if ('crash' in message) {
      if (message.crash === 'file') rescuedParts.delete(message.url);
      const isRetried = message.crash === 'trap' && retriesAfterTrap(this.folder);
      return this.end(isRetried ? new Interrupted() : crashError(message));
    }
    if ('fetching' in message) {
      this.stopWatchingPart?.();
      if (message.fetching) this.stopWatchingPart = watchPart(message.fetching, (error) => this.end(error));
      return this.watch(!message.fetching);
    }
    this.memory = message.memory;
    this.running.shift()!.resolve(message);
    this.watch(this.running.length > 0);
    this.dispatch();
  }
}

function crashError(reason: Crash): ViewerError {
  const advice = 'Download the file and open it in another program.';
  switch (reason.crash) {
    case 'start':
      return noWebAssembly(reason.detail);
    case 'file':
      return assetError(reason.url, reason.detail);
    case 'memory':
      return new ViewerError(
        'too-large',
        `This needs more memory than the device or the limit of 1 GB allows. ${advice}`,
      );
    case 'trap':
      return new ViewerError('damaged', `The engine stopped on something in this file (${reason.detail}). ${advice}`);
  }
}
