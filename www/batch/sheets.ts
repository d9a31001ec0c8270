// Invoices on A4 sheets. The engine lays them out; this opens each file in turn for it.
import { abortError, ViewerError } from '../api/errors.js';
import type { Invoice, Warning } from '../api/types.js';
import { handleOf, openDocument } from '../document/open.js';
import { writeDraft, type Draft } from '../engine/draft.js';
import { withEngine } from '../engine/engine.js';
import { bytesOf } from './bytes.js';
import { MAX_COPIES, MAX_MARGIN } from './limits.js';
import { passwords } from './passwords.js';
import type { SheetOptions } from './types.js';

/** An invoice to print. */
export interface Printable {
  name: string;
  invoice: Invoice;
  file: Blob;
  isTicket: boolean;
}

export async function toSheets(items: Printable[], options: SheetOptions = {}): Promise<Blob> {
  const { perSheet = 'auto', cutLines = false, margin = 0, copies = 1, signal, onProgress } = options;
  if (![1, 2, 4, 'auto'].includes(perSheet)) throw new RangeError(`perSheet is 1, 2, 4 or 'auto', not ${perSheet}.`);
  if (!(margin >= 0 && margin <= MAX_MARGIN))
    throw new RangeError(`The margin is from 0 to ${MAX_MARGIN} millimetres, not ${margin}.`);
  if (!Number.isInteger(copies) || copies < 1 || copies > MAX_COPIES)
    throw new RangeError(`copies is a whole number from 1 to ${MAX_COPIES}, not ${copies}.`);
  if (items.length === 0) throw new ViewerError('empty', 'There is no invoice to print. Add some, or tick them.');

  return writeDraft(withEngine, async (draft) => {
    const { id, engine, append } = draft;
    const cells = perSheet === 'auto' ? 0 : perSheet;
    await engine.call({ name: 'start_sheets', args: [id, cells, Boolean(cutLines), Number(margin), copies] });
    let done = 0;
    for (const ofOneFile of byFile(items)) {
      await addFile(draft, ofOneFile, options, () => onProgress?.({ done: ++done, total: items.length }));
    }
    append(await engine.call({ name: 'finish_sheets', args: [id] }, signal));
  });
}

/** Neighbours that are in the same file, which is then opened once. */
function byFile(items: Printable[]): Printable[][] {
  const groups: Printable[][] = [];
  items.forEach((item, index) => {
    if (item.file === items[index - 1]?.file) groups[groups.length - 1].push(item);
    else groups.push([item]);
  });
  return groups;
}

async function addFile(draft: Draft, items: Printable[], options: SheetOptions, onInvoice: () => void): Promise<void> {
  const { signal } = options;
  const [{ name, file }] = items;
  const onWarning = (warning: Warning): void => options.onWarning?.({ ...warning, name });
  try {
    if (signal?.aborted) throw abortError();
    const password = passwords.get(file);
    const doc = await openDocument(await bytesOf(file), { password, onWarning });
    const handle = handleOf(doc);
    try {
      for (const { invoice, isTicket } of items) {
        const first = invoice.page ?? 1;
        const last = invoice.lastPage ?? invoice.page ?? doc.numPages;
        for (let page = first; page <= last; page++) {
          const part = (page === first && invoice.rect) || ([0, 0, 0, 0] as const);
          draft.append(
            await handle.call('write_piece', [page - 1, draft.id, isTicket, page > first, ...part], { signal }),
          );
        }
        onInvoice();
      }
    } finally {
      await doc.close();
    }
  } catch (error) {
    // Sheets that silently lack an invoice would be worse than none.
    if (!(error instanceof ViewerError) || error.code === 'aborted') throw error;
    throw new ViewerError(error.code, `${name} cannot be printed. ${error.message}`);
  }
}
