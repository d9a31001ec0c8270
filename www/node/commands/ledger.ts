import { dirname, resolve } from 'node:path';
import { defineCommand, OUTPUT, UsageError } from '../command.js';
import { listBatch } from '../inputs.js';
import { localized } from '../language.js';
import { makeFolder, mayBeFile, requireOutput } from '../outputs.js';
import { BATCH_FLAGS, readBatch, summarize } from '../pile.js';
import { FORCE, Outputs } from '../saving.js';

export const ledger = defineCommand({
  name: 'ledger',
  operands: 'FILE... -o OUT',
  help: localized(
    'List and total the invoices, in subfolders and ZIPs too. OUT is .xlsx or .csv',
    '汇总发票，包括子文件夹和 ZIP 中的。OUT 是 .xlsx 或 .csv 文件',
  ),
  flags: {
    output: OUTPUT,
    force: FORCE,
    language: {
      value: 'zh|en',
      help: localized("Of the headings; the locale's by default", '表头的语言；默认跟随系统'),
    },
    ...BATCH_FLAGS,
  },

  async run(paths, { language = localized('en', 'zh'), ...values }) {
    const what = localized('an .xlsx or .csv file', '.xlsx 或 .csv 文件');
    const output = requireOutput('ledger', values.output, what);
    if (!/\.(xlsx|csv)$/i.test(output) || !mayBeFile(output))
      throw new UsageError(
        localized(`ledger writes ${what}, not ${output}.`, `ledger 只能写出 ${what}，而不是 ${output}。`),
      );
    if (!/^(zh|en)\b/i.test(language))
      throw new UsageError(
        localized(`--language takes zh or en, not "${language}".`, `--language 应为 zh 或 en，而不是“${language}”。`),
      );
    // The last run's ledger may lie among the invoices.
    const files = listBatch(paths, (name) => resolve(name) === resolve(output) && !paths.includes(name));
    const kind = /\.csv$/i.test(output) ? 'csv' : 'xlsx';
    const outputs = new Outputs(files, kind, values.force);
    outputs.check(output);

    const batch = await readBatch(files, values);
    if (batch.entries.some(({ invoice }) => invoice)) {
      const written = await (kind === 'csv' ? batch.toCsv({ language }) : batch.toXlsx({ language }));
      makeFolder(dirname(output));
      await outputs.save(output, written);
    }
    return summarize(batch);
  },
});
