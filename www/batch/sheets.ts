// Invoices on A4 sheets. The engine chooses them and lays them out.
import { ViewerError } from '../api/errors.js';
import { writeDraft } from '../engine/draft.js';
import { withEngine } from '../engine/engine.js';
import type { Printed } from '../engine/generated-types.js';
import { Crew } from './crew.js';
import { MAX_COPIES, MAX_MARGIN } from './limits.js';
import { Printing, type Layout, type Piece } from './printing.js';
import type { Entry, SheetOptions } from './types.js';

export async function toSheets(entries: Entry[], printed: Printed[], options: SheetOptions = {}): Promise<Blob> {
  const { perSheet = 'auto', cutLines = false, margin = 0, copies = 1 } = options;
  if (![1, 2, 4, 'auto'].includes(perSheet)) throw new RangeError(`perSheet is 1, 2, 4 or 'auto', not ${perSheet}.`);
  if (!(margin >= 0 && margin <= MAX_MARGIN))
    throw new RangeError(`The margin is from 0 to ${MAX_MARGIN} millimetres, not ${margin}.`);
  if (!Number.isInteger(copies) || copies < 1 || copies > MAX_COPIES)
    throw new RangeError(`copies is a whole number from 1 to ${MAX_COPIES}, not ${copies}.`);
  const pieces = piecesOf(entries, printed, options);
  if (pieces.length === 0) throw new ViewerError('empty', 'There is no invoice to print. Add some, or tick them.');

  const layout: Layout = [perSheet === 'auto' ? 0 : perSheet, Boolean(cutLines), Number(margin), copies];
  const files = byFile(pieces);
  const crew = new Crew();
  try {
    await crew.growFor(files.length);
    return await writeDraft(withEngine, (draft) => new Printing(files, layout, crew.seats, options).write(draft));
  } finally {
    crew.dismiss();
  }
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
