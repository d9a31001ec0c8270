// Opens each file for the engine that writes its invoices. The files are dealt out beforehand, and not to whichever
// engine is free, so the same batch always gives the same PDF.
import { abortError, ViewerError } from '../api/errors.js';
import type { Invoice, Warning } from '../api/types.js';
import { bytesOf } from '../document/bytes.js';
import { handleOf, openLoaded } from '../document/open.js';
import { writeDraft, type Draft } from '../engine/draft.js';
import { withEngine, type Seat } from '../engine/engine.js';
import type { Printed } from '../engine/generated-types.js';
import { passwords } from './passwords.js';
import type { SheetOptions } from './types.js';

/** An invoice or an itinerary, with its pages in its file. */
export interface Piece extends Pick<Printed, 'continues' | 'isSmall'> {
  name: string;
  file: Blob;
  pages: Pick<Invoice, 'page' | 'lastPage' | 'rect'>;
}

/** A file takes as long as this many bytes more would. */
const BYTES_FOR_ANY_FILE = 50_000;

export type Layout = [perSheet: number, cutLines: boolean, margin: number, copies: number];

/** What an engine other than the first has written. */
interface Share {
  bytes: Blob;
  handover: string;
}

/** The indices of each share's files, so that all have about as much to do. */
function dealOut(files: Piece[][], shares: number): number[][] {
  const hands = Array.from({ length: shares }, () => ({ indices: [] as number[], work: 0 }));
  files.forEach(([{ file }], index) => {
    const hand = hands.reduce((lightest, other) => (other.work < lightest.work ? other : lightest));
    hand.indices.push(index);
    hand.work += BYTES_FOR_ANY_FILE + file.size;
  });
  return hands.map(({ indices }) => indices);
}

export class Printing {
  private readonly hands: number[][];
  private readonly total: number;
  private readonly done = new Set<Piece>();
  /** The file that each share has come to. */
  private readonly reached: number[] = [];
  /** For each file that has been begun. */
  private readonly warnings: Warning[][] = [];
  /** Of the earliest file that has failed. Later files are not begun. */
  private failure?: { index: number; error: unknown };

  /** `files` has the pieces of each file. */
  constructor(
    private readonly files: Piece[][],
    private readonly layout: Layout,
    private readonly seats: Seat[],
    private readonly options: SheetOptions,
  ) {
    this.hands = dealOut(files, seats.length);
    this.total = files.reduce((sum, pieces) => sum + pieces.filter(({ continues }) => !continues).length, 0);
  }

  async write(draft: Draft): Promise<void> {
    const { id, engine, append } = draft;
    const [, ...shares] = await Promise.all(
      this.seats.map((_, share) => {
        const writing: Promise<Share | void> = share === 0 ? this.writeShare(draft, 0) : this.writeElsewhere(share);
        return writing.catch((error) => this.fail(this.reached[share] ?? 0, error));
      }),
    );
    this.warnings.forEach((ofFile, index) =>
      ofFile.forEach((warning) => this.options.onWarning?.({ ...warning, name: this.files[index][0].name })),
    );
    if (this.failure) throw this.failure.error;
    for (const { bytes, handover } of shares as Share[]) {
      await engine.call({ name: 'adopt_share', args: [id, handover] });
      append({ bytes });
    }
    append(await engine.call({ name: 'finish_sheets', args: [id] }, this.options.signal));
  }

  private async writeElsewhere(share: number): Promise<Share> {
    let handover = '';
    const bytes = await writeDraft(
      (task) => withEngine(task, this.seats[share]),
      async (draft) => {
        await this.writeShare(draft, share);
        if (this.failure) return;
        const answer = await draft.engine.call({ name: 'hand_over_share', args: [draft.id] });
        draft.append(answer);
        handover = JSON.stringify(answer.value);
      },
    );
    return { bytes, handover };
  }

  private async writeShare(draft: Draft, share: number): Promise<void> {
    await draft.engine.call({ name: 'start_sheets', args: [draft.id, ...this.layout, share, this.seats.length] });
    for (const index of this.hands[share]) {
      if (this.failure && index >= this.failure.index) return;
      this.reached[share] = index;
      await this.addFile(draft, this.seats[share], index);
    }
  }

  private fail(index: number, error: unknown): void {
    if (index < (this.failure?.index ?? Infinity)) this.failure = { index, error };
  }

  private async addFile(draft: Draft, seat: Seat, index: number): Promise<void> {
    const { signal, onProgress } = this.options;
    const [{ name, file }] = this.files[index];
    try {
      if (signal?.aborted) throw abortError();
      const doc = await openLoaded({ bytes: await bytesOf(file) }, { password: passwords.get(file), seat });
      this.warnings[index] = doc.warnings;
      try {
        for (const piece of this.files[index]) {
          const { pages, continues, isSmall } = piece;
          const first = pages.page ?? 1;
          const last = pages.lastPage ?? pages.page ?? doc.numPages;
          for (let page = first; page <= last; page++) {
            const part = (page === first && pages.rect) || ([0, 0, 0, 0] as const);
            const follows = continues || page > first;
            draft.append(
              await handleOf(doc).call('write_piece', [page - 1, draft.id, index, isSmall, follows, ...part], {
                signal,
              }),
            );
          }
          if (!continues) onProgress?.({ done: this.done.add(piece).size, total: this.total });
        }
      } finally {
        await doc.close();
      }
    } catch (error) {
      // Sheets that silently lack an invoice would be worse than none.
      if (!(error instanceof ViewerError) || error.code === 'aborted') throw error;
      throw new ViewerError(error.code, `${name} cannot be printed. ${error.message}`, { file: name });
    }
  }
}
