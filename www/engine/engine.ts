import { assetError, fetchAsset } from '../assets/files.js';
import { probeRanges } from '../assets/ranges.js';
import { answerDeviceQuestion } from './device-fonts/index.js';
import { messageOf, ViewerError } from '../api/errors.js';
import type { Answer, ArgumentsOf, Call, CallName, CallOf, ValueOf } from './protocol.js';
import { Interrupted, Thread } from './thread.js';

/** wasm memory never shrinks, so an idle engine that has grown past this is let go. */
const IDLE_MEMORY_BYTES = 128 * 1024 * 1024;
/** With fewer needs than this, the wait is too short to be worth using. */
const REHEARSAL_NEEDS = 4;

/** The calls that every new engine must hear first: settings and registered fonts. */
const standingCalls = new Map<string, Call>();

/** Holds an engine, and after a crash the one that replaces it. */
export interface Seat {
  engine?: Promise<Engine>;
}

/** All documents share this one. Only a batch adds others, while it works. */
export const sharedSeat: Seat = {};
export const seats = new Set([sharedSeat]);

/** An engine. It asks for fonts and CMaps, and this class brings them. */
export class Engine {
  private readonly deliveries = new Map<string, Promise<unknown>>();
  private anyFailed = false;
  private rehearsed = false;
  private documents = 0;

  constructor(readonly thread: Thread) {}

  /** Makes a call, supplying whatever it needs on the way. */
  async call<Name extends CallName>(call: CallOf<Name>, signal?: AbortSignal): Promise<Answer<ValueOf<Name>>> {
    for (;;) {
      const answer = await this.thread.call(
        { ...call, spare: call.spare?.byteLength ? call.spare : undefined },
        signal,
      );
      if (answer.error) {
        const { code, message, ...details } = answer.error;
        throw new ViewerError(code, message, details);
      }
      if (!answer.needs) return answer;
      const deliveries = answer.needs.map((need) =>
        need.startsWith('ocr:') ? this.recognize(need, signal) : this.supply(need),
      );
      if (call.name === 'tile' || call.name === 'ink') this.rehearse(call.args as ArgumentsOf<'tile'>, deliveries);
      await Promise.all(deliveries);
    }
  }

  /**
   * A new engine compiles its code and decodes glyphs as it first uses them. So while its first tile waits for many
   * fonts, it paints with what it has: at once, and again when the first half of the files have come.
   */
  private rehearse(args: ArgumentsOf<'tile'>, deliveries: Promise<unknown>[]): void {
    if (this.rehearsed || deliveries.length < REHEARSAL_NEEDS) return;
    this.rehearsed = true;
    const paint = (): Promise<unknown> => this.thread.call({ name: 'rehearse', args });
    Promise.all([paint(), Promise.all(deliveries.slice(0, deliveries.length / 2)).then(paint)]).catch(() => undefined);
  }

  /** Lets the calls that follow ask again for the files that did not load. */
  retryFailedAssets(): void {
    if (!this.anyFailed) return;
    this.anyFailed = false;
    this.thread.call({ name: 'forget_failures', args: [] }).catch(() => undefined);
  }

  /** Counts the open documents, so that the engine knows when it is idle. */
  countDocument(change: 1 | -1): void {
    this.documents += change;
    if (this.documents === 0 && this.thread.memory > IDLE_MEMORY_BYTES) this.thread.end();
  }

  private async recognize(need: string, signal?: AbortSignal): Promise<void> {
    const { recognize } = await import('./recognition/index.js').catch((cause) => {
      throw assetError('for recognition', messageOf(cause));
    });
    if (!(await recognize(this, need, signal))) this.anyFailed = true;
  }

  private supply(need: string): Promise<unknown> {
    let delivery = this.deliveries.get(need);
    if (!delivery) {
      delivery = this.deliver(need).finally(() => this.deliveries.delete(need));
      this.deliveries.set(need, delivery);
    }
    return delivery;
  }

  private async deliver(need: string): Promise<void> {
    const onDevice = need.startsWith('device:');
    const bytes = await (onDevice ? answerDeviceQuestion(need) : fetchAsset(need)).catch(() => undefined);
    if (!bytes && !onDevice) this.anyFailed = true;
    await this.thread.call({ name: 'provide', args: [need, bytes] });
  }
}

async function startEngine(): Promise<Engine> {
  const starting = Thread.start();
  probeRanges();
  const engine = new Engine(await starting);
  for (const call of standingCalls.values()) await engine.call(call);
  return engine;
}

/** Runs a task on the seat's engine, and again on a new one if another's call brought the first down. */
export async function withEngine<T>(task: (engine: Engine) => Promise<T>, seat = sharedSeat): Promise<T> {
  for (;;) {
    const starting = (seat.engine ??= startEngine());
    let engine: Engine | undefined;
    try {
      engine = await starting;
      if (!engine.thread.ended) return await task(engine);
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
    } finally {
      if (seat.engine === starting && (!engine || engine.thread.ended)) seat.engine = undefined;
    }
  }
}

/** Makes a call on each running engine that has not `heard` it, and on every later one. */
export function keepStanding(key: string, call: Call, heard?: Engine): void {
  standingCalls.set(key, call);
  for (const seat of seats)
    seat.engine?.then((engine) => (engine === heard ? undefined : engine.call(call))).catch(() => undefined);
}

/** The size of the shared engine's wasm memory in bytes; 0 while none is running. */
export async function engineMemory(): Promise<number> {
  const engine = await sharedSeat.engine?.catch(() => undefined);
  return engine && !engine.thread.ended ? engine.thread.memory : 0;
}
