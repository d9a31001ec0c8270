import { defineCommand, OPENING, readOpening } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs } from '../inputs.js';
import { localized } from '../language.js';
import { readRoots, ROOTS } from '../roots.js';

export const verify = defineCommand({
  name: 'verify',
  operands: 'FILE...',
  help: localized(
    'Print the signatures, a line of JSON for each file; exit 1 if one is altered',
    '输出数字签名，每个文件一行 JSON；有文件被改动时退出码为 1',
  ),
  flags: { roots: ROOTS, ...OPENING },

  async run(paths, values) {
    const roots = readRoots(values.roots);
    const files = listInputs(paths);
    let anyAltered = false;
    const allRead = await runOnFiles(files, readOpening(values), {
      sharesPages: false,
      pages: () => [1],
      visit: (doc) => doc.signatures({ roots }),
      async summarize(_, [signatures], file) {
        if (!signatures) return '';
        anyAltered ||= signatures.some(({ status }) => status === 'altered');
        return `${JSON.stringify({ file: files[file].name, signatures }, null, process.stdout.isTTY ? 2 : 0)}\n`;
      },
    });
    return allRead && !anyAltered;
  },
});
