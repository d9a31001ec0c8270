// Entries, counted, and all that can be made of them. Each output loads when it is asked for.
import { ViewerError } from '../api/errors.js';
import { lazily } from '../assets/lazily.js';
import { withCorrection } from './correct.js';
import { ask, factsOf } from './ledger-calls.js';
import { renamedFiles } from './rename.js';
import { checkedSettings } from './rules.js';
import type { Batch, BatchOptions, Entry } from './types.js';

const LEDGER_LANGUAGE = 'zh-CN';

/** A batch of entries from any others. Their duplicates, their marks and their total are worked out afresh. */
export async function batchOf(given: Entry[], options: BatchOptions = {}): Promise<Batch> {
  return tallied(given, await checkedSettings(options));
}

/** Counting needs an invoice's first item, and all of them only if it may be one page of several. */
function withFewItems(entry: Entry): Entry {
  const { invoice } = entry;
  return !invoice || invoice.printedPage
    ? entry
    : { ...entry, invoice: { ...invoice, items: invoice.items.slice(0, 1) } };
}

async function tallied(given: Entry[], settings: Required<BatchOptions>): Promise<Batch> {
  const { rules } = settings;
  const { value: tally } = await ask('tally', given.map(withFewItems).map(factsOf), rules, settings.language);
  const entries = given.map((entry, index) => ({ ...entry, ...tally.verdicts[index] }));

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
    total: tally.total,
    count: entries.filter(({ counted }) => counted).length,
    complete: tally.notice === null,
    notice: tally.notice,

    select: async (indices) => tallied([...new Set(indices)].map(entryAt), settings),

    async remove(indices) {
      const removed = new Set([...indices].map(entryAt));
      const kept = openEntries().filter((entry) => !removed.has(entry));
      return tallied(kept, settings);
    },

    async correct(index, fields) {
      entryAt(index);
      return tallied(await withCorrection(entries, index, fields, settings.language), settings);
    },

    with: async (options) => batchOf(openEntries(), { ...settings, ...options }),

    async toPdf(options) {
      const open = openEntries();
      return (await lazily(import('./sheets.js'))).toSheets(open, tally.printed, options);
    },

    async toXlsx({ language = LEDGER_LANGUAGE } = {}) {
      const [{ value: sheets }, { writeXlsx }] = await Promise.all([
        ask('ledger_sheets', openEntries().map(factsOf), rules, String(language)),
        lazily(import('./xlsx.js')),
      ]);
      return writeXlsx(sheets);
    },

    async toCsv({ language = LEDGER_LANGUAGE } = {}) {
      const { bytes } = await ask('ledger_csv', openEntries().map(factsOf), rules, String(language));
      return new Blob([bytes], { type: 'text/csv;charset=utf-8' });
    },

    toFiles: async ({ rename } = {}) => renamedFiles(openEntries(), rename),

    async toZip(options) {
      const [files, { writeZip }] = await Promise.all([batch.toFiles(options), lazily(import('./zip.js'))]);
      return writeZip(files);
    },

    async close() {
      isClosed = true;
      for (const entry of entries) entry.file = null;
    },
  };
  return batch;
}
