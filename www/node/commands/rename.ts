import { lstatSync } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';
import { defineCommand, OUTPUT, UsageError } from '../command.js';
import { listBatch } from '../inputs.js';
import { localized, plainLine } from '../language.js';
import { makeFolder, requireOutput } from '../outputs.js';
import { BATCH_FLAGS, loadBatchLibrary, readBatch, summarize } from '../pile.js';
import { hasBytes, writeWhole } from '../saving.js';

export const rename = defineCommand({
  name: 'rename',
  operands: 'FILE... -o FOLDER',
  help: localized(
    'Copy the invoices under names made from their facts, from subfolders and ZIPs too',
    '按发票信息命名并复制，包括子文件夹和 ZIP 中的',
  ),
  flags: {
    output: OUTPUT,
    template: {
      value: 'TEXT',
      help: localized('{date}_{seller}_{total} by default', '默认为 {date}_{seller}_{total}'),
    },
    ...BATCH_FLAGS,
  },

  async run(paths, { template, ...values }) {
    const folder = requireOutput('rename', values.output, localized('a folder', '文件夹'));
    await checkTemplate(template);
    const isInFolder = (path: string): boolean => (resolve(path) + sep).startsWith(resolve(folder) + sep);
    // The last run's copies may lie below a folder of inputs.
    const files = listBatch(paths, (name) => isInFolder(name) && !paths.some(isInFolder));
    makeFolder(folder);

    const batch = await readBatch(files, values);
    const used = new Set<string>();
    for (const { name, from, file } of await batch.toFiles({ rename: template })) {
      const path = await copy(Buffer.from(await file.arrayBuffer()), join(folder, name), used);
      console.log(plainLine(`${from} -> ${path}`));
    }
    return summarize(batch);
  },
});

/** Before the long wait for the files. */
async function checkTemplate(template?: string): Promise<void> {
  const empty = await (await loadBatchLibrary()).readInvoices([]);
  await empty.toFiles({ rename: template }).catch((error) => {
    throw error instanceof RangeError
      ? new UsageError(localized(error.message, `--template 有误：“${template}”含有未知的字段，或括号不成对。`))
      : error;
  });
}

/** Overwrites nothing. A file with the same bytes is the copy already, and any other makes the name take a number. */
async function copy(bytes: Buffer, wanted: string, used: Set<string>): Promise<string> {
  const { dir, name, ext } = parse(wanted);
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : join(dir, `${name}_${number}${ext}`);
    if (used.has(path)) continue;
    if (!lstatSync(path, { throwIfNoEntry: false })) await writeWhole(path, bytes);
    else if (!(await hasBytes(path, bytes))) continue;
    used.add(path);
    return path;
  }
}
