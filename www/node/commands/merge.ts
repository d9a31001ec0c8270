import { dirname } from 'node:path';
import { MAX_COPIES, MAX_MARGIN } from '../../batch/limits.js';
import type { Batch, SheetOptions } from '../../batch/types.js';
import { defineCommand, OUTPUT, UsageError } from '../command.js';
import { listBatch } from '../inputs.js';
import { localized, plainLine } from '../language.js';
import { makeFolder, mayBeFile, requireOutput } from '../outputs.js';
import { BATCH_FLAGS, readBatch, summarize } from '../pile.js';
import { ProgressBar } from '../progress.js';
import { FORCE, Outputs } from '../saving.js';

export const merge = defineCommand({
  name: 'merge',
  operands: 'FILE... -o OUT.pdf',
  help: localized(
    'Put the invoices on A4 sheets to print, each of them once',
    '把发票排到 A4 纸上以便打印，重复的只排一次',
  ),
  flags: {
    output: OUTPUT,
    force: FORCE,
    'per-sheet': {
      value: '1|2|4|auto',
      help: localized('auto by default: invoices 2, railway tickets 4', '每页张数；默认 auto：发票 2 张，火车票 4 张'),
    },
    'cut-lines': { help: localized('Dashed lines between the invoices', '在发票之间加裁剪虚线') },
    'no-itineraries': { help: localized('Leave out the itineraries of rides', '不打印网约车行程单') },
    margin: { value: 'MM', help: localized('The binding margin; 0 by default', '装订边，单位毫米；默认为 0') },
    copies: { value: 'N', help: localized('Of each invoice; 1 by default', '每张发票的份数；默认为 1') },
    ...BATCH_FLAGS,
  },

  async run(paths, { 'per-sheet': perSheet = 'auto', margin = '0', copies = '1', ...values }) {
    check('per-sheet', perSheet, /^([124]|auto)$/.test(perSheet), localized('1, 2, 4 or auto', '1、2、4 或 auto'));
    check('margin', margin, /^\d+(\.\d+)?$/.test(margin) && Number(margin) <= MAX_MARGIN, `0–${MAX_MARGIN}`);
    check('copies', copies, /^[1-9]\d*$/.test(copies) && Number(copies) <= MAX_COPIES, `1–${MAX_COPIES}`);
    const what = localized('a .pdf file', '.pdf 文件');
    const output = requireOutput('merge', values.output, what);
    check('output', output, /\.pdf$/i.test(output) && mayBeFile(output), what);
    const files = listBatch(paths);
    const outputs = new Outputs(files, 'sheets', values.force);
    outputs.check(output);

    const batch = await readBatch(files, values);
    if (batch.entries.some(({ invoice }) => invoice)) {
      const sheets = await makeSheets(batch, {
        perSheet: perSheet === 'auto' ? perSheet : (Number(perSheet) as 1 | 2 | 4),
        cutLines: values['cut-lines'],
        itineraries: !values['no-itineraries'],
        margin: Number(margin),
        copies: Number(copies),
      });
      makeFolder(dirname(output));
      await outputs.save(output, sheets);
    }
    return summarize(batch);
  },
});

function check(flag: string, given: string, isValid: boolean, wanted: string): void {
  if (!isValid)
    throw new UsageError(
      localized(`--${flag} takes ${wanted}, not "${given}".`, `--${flag} 应为 ${wanted}，而不是“${given}”。`),
    );
}

function makeSheets(batch: Batch, options: SheetOptions): Promise<Blob> {
  let progress: ProgressBar | undefined;
  const said = new Set(batch.entries.flatMap(({ name, warnings }) => warnings.map(({ message }) => name + message)));
  const making = batch.toPdf({
    ...options,
    onProgress: ({ total }) => (progress ??= new ProgressBar(total)).advance(1),
    onWarning({ name, message }) {
      if (said.has(name + message)) return;
      progress?.clear();
      console.error(plainLine(`${name}: ${localized(`warning: ${message}`, '警告：部分内容未能印出。')}`));
    },
  });
  return making.finally(() => progress?.clear());
}
