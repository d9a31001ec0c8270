// A document of which the engine holds only the pieces that it has asked for.
import type { Warning } from '../../api/types.js';
import { withSignal } from '../../assets/timing.js';
import type { Engine } from '../../engine/engine.js';
import { Handle } from '../../engine/handle.js';
import type { Answer, CallName, CallOf, ValueOf } from '../../engine/protocol.js';
import type { RemoteFile } from './remote-file.js';
import { joinSpans, type Span } from './spans.js';

/** What a page needs next often lies close by, so a little more is fetched; less, where many places are wanted at once. */
const blockFor = (lacking: Span[]): number => (lacking.length > 8 ? 1024 : 16 * 1024);

export class PartialHandle extends Handle {
  private readonly closing = new AbortController();
  /** The engine that has been given the whole file, and the promise of that. */
  private completed?: [Engine, Promise<unknown>];

  constructor(
    private readonly file: RemoteFile,
    private readonly password: string,
    report: (warnings: Warning[]) => void,
  ) {
    super([file.bytes, password], report);
  }

  override close(): Promise<void> {
    this.closing.abort();
    return super.close();
  }

  /** Calls `work` with a signal that also aborts when the document is closed. */
  whileOpen<T>(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    return withSignal([signal, this.closing.signal], work);
  }

  protected override sendOpen(engine: Engine): Promise<Answer<ValueOf<'open_partial'>>> {
    return this.sendUntilAnswered(engine, {
      name: 'open_partial',
      args: [this.id, this.file.bytes.length, this.password],
    });
  }

  protected override async send<Name extends CallName>(
    engine: Engine,
    call: CallOf<Name>,
    signal?: AbortSignal,
  ): Promise<Answer<ValueOf<Name>>> {
    if (this.file.isComplete) await this.giveAll(engine);
    return this.sendUntilAnswered(engine, call, signal);
  }

  private async sendUntilAnswered<Name extends CallName>(
    engine: Engine,
    call: CallOf<Name>,
    signal?: AbortSignal,
  ): Promise<Answer<ValueOf<Name>>> {
    for (;;) {
      const answer = await engine.call(call, signal);
      if (!answer.lacking) return answer;
      const spans = this.widen(answer.lacking);
      await this.whileOpen(signal, (either) => Promise.all(spans.map((span) => this.file.fetch(span, either))));
      await (this.file.isComplete ? this.giveAll(engine) : Promise.all(spans.map((span) => this.give(engine, span))));
    }
  }

  private widen(lacking: Span[]): Span[] {
    const block = blockFor(lacking);
    const widened = ([start, end]: Span): Span => [
      start - (start % block),
      Math.min(this.file.bytes.length, end - (end % block) + 2 * block),
    ];
    return joinSpans(lacking.map(widened), block);
  }

  private give(engine: Engine, [start, end]: Span): Promise<unknown> {
    // A view of all but the whole would take its whole buffer to the worker.
    const { bytes } = this.file;
    return engine.call({
      name: 'add_piece',
      args: [this.id, start, end - start < bytes.length ? bytes.slice(start, end) : bytes],
    });
  }

  private giveAll(engine: Engine): Promise<unknown> {
    if (this.completed?.[0] !== engine) this.completed = [engine, this.give(engine, [0, this.file.bytes.length])];
    return this.completed[1];
  }
}
