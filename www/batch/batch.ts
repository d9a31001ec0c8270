// Entries, counted, and all that can be made of them. Each output loads when it is asked for.
import { messageOf, ViewerError } from '../api/errors.js';
import { ask, factsOf } from './ledger-calls.js';
import { renamedFiles } from './rename.js';
import type { Printable } from './sheets.js';
import type { Batch, Entry } from './types.js';

const DEFAULT_LANGUAGE = 'zh-CN';
/** Of an invoice that came in several formats, the one that prints best comes first. */
const PRINT_ORDER: Entry['format'][] = ['pdf', 'ofd', 'image', 'xml'];

const loaded = <T>(script: Promise<T>): Promise<T> =>
  script.catch((cause) => {
    throw new ViewerError('asset', `The script that writes this file did not load (${messageOf(cause)}).`);
  });

/** A batch of entries from any others. Their duplicates and their total are worked out afresh. */
export async function batchOf(given: Entry[]): Promise<Batch> {
  const sums = given.map(({ invoice, signature }) => ({ signature, invoice: invoice && { ...invoice, items: [] } }));
  const { value: tally } = await ask('tally', sums);
  const entries = given.map((entry, index) => ({
    ...entry,
    duplicateOf: tally.duplicateOf[index],
    sumsDiffer: tally.sumsDiffer[index],
  }));

  let isClosed = false;
  function openEntries(): Entry[] {
    if (isClosed) throw new ViewerError('aborted', 'The batch is closed. Read its files again to use it.');
    return entries;
  }

  function entryAt(index: number): Entry {
    if (Number.isInteger(index) && index in openEntries()) return entries[index];
    throw new RangeError(`There is no entry ${index}. They count from 0, and this batch has ${entries.length}.`);
  }

  // Closures, not a class: a batch then works through the proxies that Vue wraps its state in.
  const batch: Batch = {
    entries,
    total: tally.sums[2],
    select: async (indices) => batchOf([...new Set(indices)].map(entryAt)),

    async toPdf(options) {
      const items = printables(openEntries());
      return (await loaded(import('./sheets.js'))).toSheets(items, options);
    },

    async toXlsx({ language = DEFAULT_LANGUAGE } = {}) {
      const [{ value: sheets }, { writeXlsx }] = await Promise.all([
        ask('ledger_sheets', openEntries().map(factsOf), String(language)),
        loaded(import('./xlsx.js')),
      ]);
      return writeXlsx(sheets);
    },

    async toCsv({ language = DEFAULT_LANGUAGE } = {}) {
      const { bytes } = await ask('ledger_csv', openEntries().map(factsOf), String(language));
      return new Blob([bytes], { type: 'text/csv;charset=utf-8' });
    },

    toFiles: async ({ rename } = {}) => renamedFiles(openEntries(), rename),

    async toZip(options) {
      const [files, { writeZip }] = await Promise.all([batch.toFiles(options), loaded(import('./zip.js'))]);
      return writeZip(files);
    },

    async close() {
      isClosed = true;
      for (const entry of entries) entry.file = null;
    },
  };
  return batch;
}

const isDoubtful = ({ signature, invoice }: Entry): boolean =>
  signature === 'altered' || signature === 'partial' || invoice!.conflicts.length > 0;

function printables(entries: Entry[]): Printable[] {
  const rank = ({ format, warnings }: Entry): number => 2 * PRINT_ORDER.indexOf(format) + Math.min(warnings.length, 1);
  const best = entries.slice();
  for (const entry of entries) {
    const { duplicateOf, sumsDiffer } = entry;
    // What is printed must be what was added up.
    if (duplicateOf === null || sumsDiffer || isDoubtful(entry)) continue;
    if (rank(entry) < rank(best[duplicateOf])) best[duplicateOf] = entry;
  }
  const byFile = new Map<Blob, Map<string, Printable>>();
  const printed: Printable[] = [];
  best.forEach(({ name, invoice, file }, index) => {
    if (!invoice || entries[index].duplicateOf !== null) return;
    const byPlace = byFile.get(file!) ?? new Map<string, Printable>();
    // The invoices on a scan that could not be parted each have the whole of it, which is printed once.
    const place = JSON.stringify([invoice.page, invoice.lastPage, invoice.rect]);
    const sharer = byPlace.get(place);
    if (sharer) return void (sharer.isTicket = false);
    const item = { name, invoice, file: file!, isTicket: invoice.kind === 'rail' };
    byFile.set(file!, byPlace.set(place, item));
    printed.push(item);
  });
  return printed;
}
