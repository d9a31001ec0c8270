// What the commands for many invoices share: reading them all, and saying what came of it.
import type { Batch, Entry } from '../batch/types.js';
import { readInput, type Input } from './inputs.js';
import { explain, localized, plainLine, warningLine } from './language.js';
import { ProgressBar } from './progress.js';

type Library = typeof import('../batch/index.js');

export const loadBatchLibrary = (): Promise<Library> => import(`${new URL('batch.js', import.meta.url)}`);

/** Reads the files under a progress bar. Standard error is told of each entry that needs a look. */
export async function readBatch(files: Input[], password?: string): Promise<Batch> {
  const { readInvoices } = await loadBatchLibrary();
  const progress = new ProgressBar(files.length);
  let shown = 0;
  const batch = await readInvoices(
    files.map((input) => ({ name: input.name, source: () => readInput(input) })),
    {
      password,
      onProgress({ done, total }) {
        // A ZIP adds to the total, but the bar never goes back.
        const reached = Math.max(shown, (done / total) * files.length);
        progress.advance(reached - shown);
        shown = reached;
      },
    },
  ).finally(() => progress.clear());
  const notes = batch.entries.flatMap((entry) => notesOn(entry, batch).map((note) => `${entry.name}: ${note}`));
  for (const note of new Set(notes)) console.error(plainLine(note));
  return batch;
}

function notesOn(
  { invoice, error, duplicateOf, sumsDiffer, signature, otherPages, warnings }: Entry,
  { entries }: Batch,
): string[] {
  if (error?.code === 'not-a-document') return [localized(error.message, `未找到发票（${error.message}）`)];
  if (!invoice) return [explain(error)];
  const original = entries[duplicateOf ?? -1]?.name;
  const lacksTotal = invoice.total === null && (invoice.amount === null || invoice.tax === null);
  return [
    original && !sumsDiffer && localized(`a duplicate of ${original}.`, `与 ${original} 重复。`),
    original &&
      sumsDiffer &&
      localized(`a duplicate of ${original}, but their sums differ.`, `与 ${original} 重复，但金额不一致。`),
    !original && lacksTotal && localized('no total could be read.', '未读到价税合计。'),
    signature === 'altered' && localized('changed since it was signed.', '签名后有改动。'),
    otherPages.length > 0 &&
      localized(`pages with no invoice: ${otherPages.join(', ')}.`, `第 ${otherPages.join('、')} 页未读到发票。`),
    ...[...invoice.conflicts, ...warnings].map(warningLine),
  ].filter((note): note is string => Boolean(note));
}

/** Prints a line of counts and the total. @returns whether there was an invoice, and every document could be read */
export function summarize({ entries, total }: Batch): boolean {
  const failed = entries.filter(({ error }) => error);
  const duplicates = entries.filter(({ duplicateOf }) => duplicateOf !== null).length;
  const invoices = entries.length - failed.length - duplicates;
  console.log(
    localized(
      `Invoices: ${invoices}. Total: ${total}. Duplicates, not counted: ${duplicates}. Files with no invoice: ${failed.length}.`,
      `发票 ${invoices} 张，价税合计 ${total}。重复未计入 ${duplicates} 张，未读到发票的文件 ${failed.length} 个。`,
    ),
  );
  // An itinerary or a note among the invoices is no failure. An error page that was saved as a PDF is.
  const isBystander = ({ name, format, error }: Entry): boolean =>
    error!.code === 'not-a-document' && (format !== null || !/\.(pdf|ofd)$/i.test(name));
  return invoices > 0 && failed.every(isBystander);
}
