import { ViewerError } from '../api/errors.js';
import type { Warning } from '../api/types.js';
import type { Answer, ArgumentsOf, CallName, CallOf, ValueOf } from './protocol.js';
import { withEngine, type Engine, type Seat } from './engine.js';
import { fetchLikelyParts, handOver } from './likely-parts.js';
import { partsAwaitedBy } from './reading-parts.js';
import { recognition } from './recognition/settings.js';

/** The arguments of a call about a document, after its id. */
export type AfterId<Name extends CallName> = ArgumentsOf<Name> extends [id: number, ...infer Rest] ? Rest : never;

export interface CallOptions {
  signal?: AbortSignal;
  spare?: ArrayBuffer;
  /** Whether to ask again for assets that did not load. Tiles do not, or each of them would. */
  retry?: boolean;
}

let lastId = 0;
let anyOpened = false;

/** A file's place in the engine. It keeps the bytes, so that it can open them again in an engine that replaces a crashed one. */
export class Handle {
  readonly id = ++lastId;
  private engine?: Engine;
  private opening?: Promise<Answer<ValueOf<'open'>>>;

  constructor(
    private inputs: [bytes: Uint8Array, password: string, accept?: string] | undefined,
    readonly report: (warnings: Warning[]) => void,
    private readonly seat?: Seat,
  ) {}

  /** The file's bytes, until it is closed. */
  get bytes(): Uint8Array | undefined {
    return this.inputs?.[0];
  }

  /** The password that it was given. */
  get openedWith(): string | undefined {
    return this.inputs?.[1];
  }

  async open(): Promise<ValueOf<'open'>> {
    const parts = await fetchLikelyParts(this.inputs![0], !anyOpened);
    const { value, warnings = [] } = await withEngine(async (engine) => {
      await handOver(parts, engine);
      return this.openIn(engine);
    }, this.seat);
    anyOpened = true;
    this.report(warnings);
    return value;
  }

  /** Calls the engine about this file. */
  async call<Name extends CallName>(
    name: Name,
    rest: AfterId<Name>,
    { signal, spare, retry = true }: CallOptions = {},
  ): Promise<Answer<ValueOf<Name>>> {
    const args = [this.id, ...rest] as unknown as ArgumentsOf<Name>;
    await partsAwaitedBy(name, this.bytes);
    const answer = await withEngine(async (engine) => {
      await this.openIn(engine);
      if (retry) engine.retryFailedAssets();
      return this.send(engine, { name, args, spare }, signal);
    }, this.seat);
    this.report(answer.warnings ?? []);
    return answer;
  }

  async close(): Promise<void> {
    const { engine, opening } = this;
    this.inputs = this.engine = this.opening = undefined;
    if (!engine) return;
    recognition.onClose?.(this.id);
    await opening?.catch(() => undefined);
    await engine.call({ name: 'close', args: [this.id] }).catch(() => undefined);
    engine.countDocument(-1);
  }

  protected sendOpen(engine: Engine): Promise<Answer<ValueOf<'open'>>> {
    return engine.call({ name: 'open', args: [this.id, ...this.inputs!] });
  }

  protected send<Name extends CallName>(
    engine: Engine,
    call: CallOf<Name>,
    signal?: AbortSignal,
  ): Promise<Answer<ValueOf<Name>>> {
    return engine.call(call, signal);
  }

  private openIn(engine: Engine): Promise<Answer<ValueOf<'open'>>> {
    if (!this.inputs) throw new ViewerError('aborted', 'The document is closed. Open it again to use it.');
    if (this.engine !== engine) {
      this.engine = engine;
      engine.countDocument(1);
      engine.retryFailedAssets();
      this.opening = this.sendOpen(engine);
    }
    return this.opening!;
  }
}
