// The engines that work on a batch: the shared one, and for a large batch one more for each further core.
import { abortError } from '../api/errors.js';
import { platform } from '../assets/platform.js';
import { seats, sharedSeat, withEngine, type Seat } from '../engine/engine.js';

/** Each may hold a large photo, and a phone has more cores than memory. */
const MAX_ENGINES = 4;
/** Fewer files than this are done about as soon as another engine has started and loaded its parts. */
const FILES_TO_AN_ENGINE = 12;

export class Crew {
  /** Those that are running, the shared one first. */
  readonly seats = [sharedSeat];
  private readonly idle = [sharedSeat];
  private readonly waiting: ((seat?: Seat) => void)[] = [];
  private hired = 1;
  private isDismissed = false;

  /** Starts as many engines as are worth it for that many files. Where one cannot start, the others do its work. */
  async growFor(files: number): Promise<void> {
    const wanted = Math.min((await platform()).cores(), MAX_ENGINES, Math.floor(files / FILES_TO_AN_ENGINE));
    const starts: Promise<void>[] = [];
    for (; this.hired < wanted && !this.isDismissed; this.hired++) starts.push(this.hire());
    await Promise.all(starts);
  }

  /** Gives `work` an engine to itself, as far as this batch is concerned. Callers take turns. */
  async use<T>(work: (seat: Seat) => Promise<T>): Promise<T> {
    const seat = this.isDismissed
      ? undefined
      : (this.idle.shift() ?? (await new Promise<Seat | undefined>((resolve) => this.waiting.push(resolve))));
    if (!seat) throw abortError();
    return work(seat).finally(() => this.release(seat));
  }

  /** Ends each added engine once its file is done. Work that has not begun is dropped. */
  dismiss(): void {
    this.isDismissed = true;
    for (const refuse of this.waiting.splice(0)) refuse();
    for (const seat of this.idle.splice(0)) end(seat);
  }

  private async hire(): Promise<void> {
    const seat: Seat = {};
    seats.add(seat);
    const join = async (): Promise<void> => {
      this.seats.push(seat);
      this.release(seat);
    };
    await withEngine(join, seat).catch(() => end(seat));
  }

  private release(seat: Seat): void {
    if (this.isDismissed) end(seat);
    else if (this.waiting.length > 0) this.waiting.shift()!(seat);
    else this.idle.push(seat);
  }
}

function end(seat: Seat): void {
  if (seat === sharedSeat) return;
  seats.delete(seat);
  seat.engine?.then(({ thread }) => thread.end()).catch(() => undefined);
}
