// What the commands for many invoices share: their rules, reading them all, and saying what came of it.
import { readFileSync } from 'node:fs';
import type { Batch, Rules } from '../batch/types.js';
import { PASSWORD, UsageError } from './command.js';
import { loadLibrary } from './engines.js';
import { readInput, type Input } from './inputs.js';
import { localized, plainLine } from './language.js';
import { ProgressBar } from './progress.js';
import { OCR, recognitionIn } from './recognition.js';

type Library = typeof import('../batch/index.js');

export const loadBatchLibrary = (): Promise<Library> => import(`${new URL('batch.js', import.meta.url)}`);

/** The flags of every command that reads a batch. */
export const BATCH_FLAGS = {
  password: PASSWORD,
  ocr: OCR,
  buyer: { value: 'NAME', help: localized('Mark invoices made out to anyone else', '标出抬头不是此名称的发票') },
  'buyer-id': { value: 'ID', help: localized('The same by tax id, which decides', '按税号核对抬头；以税号为准') },
  claimed: {
    value: 'FILE',
    help: localized('Mark the invoices whose keys it lists, one to a line', '标出已报销的发票；文件中每行一个 key'),
  },
  from: {
    value: 'DATE',
    help: localized('Mark invoices before this YYYY-MM-DD', '标出早于此日期的发票（YYYY-MM-DD）'),
  },
  to: { value: 'DATE', help: localized('Mark invoices after this YYYY-MM-DD', '标出晚于此日期的发票（YYYY-MM-DD）') },
} as const;

type BatchValues = Partial<Record<keyof typeof BATCH_FLAGS, string>>;

async function rulesOf({ buyer, 'buyer-id': id, claimed, from, to }: BatchValues): Promise<Rules> {
  const { checkInvoice } = await loadBatchLibrary();
  for (const [flag, date] of Object.entries({ from, to })) {
    await checkInvoice({}, { [flag]: date }).catch((error) => {
      if (!(error instanceof RangeError)) throw error;
      throw new UsageError(
        localized(
          `--${flag} takes a date as YYYY-MM-DD, not "${date}".`,
          `--${flag} 应为 YYYY-MM-DD，而不是“${date}”。`,
        ),
      );
    });
  }
  return { buyer: { name: buyer, id }, claimed: claimed === undefined ? [] : keysIn(claimed), from, to };
}

/** A list that cannot be understood would let every claimed invoice through, so it is refused. */
function keysIn(path: string): string[] {
  let lines: string[];
  try {
    lines = new TextDecoder().decode(readFileSync(path)).split('\n');
  } catch {
    throw new UsageError(localized(`--claimed: ${path} cannot be read.`, `--claimed：无法读取 ${path}。`));
  }
  const bad = lines.findIndex((line) => !/^\s*((\d+-)?[\da-z]{4,20})?\s*$/i.test(line)) + 1;
  if (!bad) return lines;
  throw new UsageError(
    localized(`--claimed: line ${bad} of ${path} is not a key.`, `--claimed：${path} 的第 ${bad} 行不是发票的 key。`),
  );
}

/** Reads the files under a progress bar. Standard error is told of each mark. */
export async function readBatch(files: Input[], values: BatchValues): Promise<Batch> {
  const [{ readInvoices }, rules] = await Promise.all([loadBatchLibrary(), rulesOf(values)]);
  (await loadLibrary()).configure(recognitionIn(values.ocr));
  const progress = new ProgressBar(files.length);
  let shown = 0;
  const batch = await readInvoices(
    files.map((input) => ({ name: input.name, source: () => readInput(input) })),
    {
      password: values.password,
      rules,
      language: localized('en', 'zh-CN'),
      onProgress({ done, total }) {
        // A ZIP adds to the total, but the bar never goes back.
        const reached = Math.max(shown, (done / total) * files.length);
        progress.advance(reached - shown);
        shown = reached;
      },
    },
  ).finally(() => progress.clear());
  const notes = batch.entries.flatMap(({ name, marks, error }) => {
    const hint = error?.code === 'password-required' ? localized(' Use --password.', '请用 --password 提供。') : '';
    return marks.map(({ message }) => `${name}: ${message}${hint}`);
  });
  for (const note of new Set(notes)) console.error(plainLine(note));
  return batch;
}

/** Prints a line of counts and the total. @returns whether there was an invoice, and the total is complete */
export function summarize({ entries, total, count, complete, notice }: Batch): boolean {
  const others = entries.filter(({ invoice, partOf }) => !invoice && partOf === null).length;
  const duplicates = entries.filter(({ duplicateOf }) => duplicateOf !== null).length;
  const line = localized(
    `Invoices: ${count}. Total: ${total}. Duplicates, not counted: ${duplicates}. Files with no invoice: ${others}.`,
    `发票 ${count} 张，价税合计 ${total}。重复未计入 ${duplicates} 张，未读到发票的文件 ${others} 个。`,
  );
  console.log(complete ? line : line + localized(' ', '') + notice);
  return count > 0 && complete;
}
