// Invoices on A4 sheets. The engine chooses them and lays them out; this opens each file in turn for it.
import { abortError, ViewerError } from '../api/errors.js';
import type { Invoice, Warning } from '../api/types.js';
import { handleOf, openDocument } from '../document/open.js';
import { writeDraft, type Draft } from '../engine/draft.js';
import { withEngine } from '../engine/engine.js';
import type { Printed } from '../engine/generated-types.js';
import { bytesOf } from './bytes.js';
import { MAX_COPIES, MAX_MARGIN } from './limits.js';
import { passwords } from './passwords.js';
import type { Entry, SheetOptions } from './types.js';

/** An invoice or an itinerary, with its pages in its file. */
interface Piece extends Pick<Printed, 'continues' | 'isSmall'> {
  name: string;
  file: Blob;
  pages: Pick<Invoice, 'page' | 'lastPage' | 'rect'>;
}

export async function toSheets(entries: Entry[], printed: Printed[], options: SheetOptions = {}): Promise<Blob> {
  const { perSheet = 'auto', cutLines = false, margin = 0, copies = 1, signal, onProgress } = options;
  if (![1, 2, 4, 'auto'].includes(perSheet)) throw new RangeError(`perSheet is 1, 2, 4 or 'auto', not ${perSheet}.`);
  if (!(margin >= 0 && margin <= MAX_MARGIN))
    throw new RangeError(`The margin is from 0 to ${MAX_MARGIN} millimetres, not ${margin}.`);
  if (!Number.isInteger(copies) || copies < 1 || copies > MAX_COPIES)
    throw new RangeError(`copies is a whole number from 1 to ${MAX_COPIES}, not ${copies}.`);
  const pieces = piecesOf(entries, printed, options);
  if (pieces.length === 0) throw new ViewerError('empty', 'There is no invoice to print. Add some, or tick them.');

  return writeDraft(withEngine, async (draft) => {
    const { id, engine, append } = draft;
    const cells = perSheet === 'auto' ? 0 : perSheet;
    await engine.call({ name: 'start_sheets', args: [id, cells, Boolean(cutLines), Number(margin), copies] });
    const total = pieces.filter(({ continues }) => !continues).length;
    let done = 0;
    for (const ofOneFile of byFile(pieces)) {
      await addFile(draft, ofOneFile, options, () => onProgress?.({ done: ++done, total }));
    }
    append(await engine.call({ name: 'finish_sheets', args: [id] }, signal));
  });
}

function piecesOf(entries: Entry[], printed: Printed[], { itineraries = true, onWarning }: SheetOptions): Piece[] {
  const byPlace = new Map<Blob, Map<string, Piece>>();
  const pieces: Piece[] = [];
  for (const { entry, itinerary, continues, isSmall } of printed) {
    const { name, file, format, invoice } = entries[entry];
    if (itinerary !== null && !itineraries) continue;
    if (!file || !format) {
      const message = 'Its values were typed, and its file cannot be drawn, so it is not on the sheets.';
      onWarning?.({ name, code: 'unsupported', message });
      continue;
    }
    const pages = itinerary === null ? invoice! : entries[entry].itineraries[itinerary];
    const ofFile = byPlace.get(file) ?? new Map<string, Piece>();
    // The invoices on a scan that could not be split each have the whole of it, which is printed once.
    const place = JSON.stringify([pages.page, pages.lastPage, pages.rect]);
    const sharer = ofFile.get(place);
    if (sharer) sharer.isSmall = false;
    else {
      const piece = { name, file, pages, continues, isSmall };
      byPlace.set(file, ofFile.set(place, piece));
      pieces.push(piece);
    }
  }
  return pieces;
}

/** Neighbours that are in the same file, which is then opened once. */
function byFile(pieces: Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  pieces.forEach((piece, index) => {
    if (piece.file === pieces[index - 1]?.file) groups[groups.length - 1].push(piece);
    else groups.push([piece]);
  });
  return groups;
}

async function addFile(draft: Draft, pieces: Piece[], options: SheetOptions, onInvoice: () => void): Promise<void> {
  const { signal } = options;
  const [{ name, file }] = pieces;
  const onWarning = (warning: Warning): void => options.onWarning?.({ ...warning, name });
  try {
    if (signal?.aborted) throw abortError();
    const password = passwords.get(file);
    const doc = await openDocument(await bytesOf(file), { password, onWarning });
    const handle = handleOf(doc);
    try {
      for (const { pages, continues, isSmall } of pieces) {
        const first = pages.page ?? 1;
        const last = pages.lastPage ?? pages.page ?? doc.numPages;
        for (let page = first; page <= last; page++) {
          const part = (page === first && pages.rect) || ([0, 0, 0, 0] as const);
          const follows = continues || page > first;
          draft.append(await handle.call('write_piece', [page - 1, draft.id, isSmall, follows, ...part], { signal }));
        }
        if (!continues) onInvoice();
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
