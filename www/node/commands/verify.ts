import type { SignatureStatus } from '../../api/signature.js';
import { defineCommand, OPENING, readOpening } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs } from '../inputs.js';
import { jsonLine, localized } from '../language.js';
import { readRoots, ROOTS } from '../roots.js';

export const verify = defineCommand({
  name: 'verify',
  operands: 'FILE...',
  help: localized(
    'Print the signatures, a line of JSON for each file; exit 1 if one is altered, 3 if one cannot be checked',
    '输出数字签名，每个文件一行 JSON；有文件被改动时退出码为 1，无法核对时为 3',
  ),
  flags: { roots: ROOTS, ...OPENING },

  async run(paths, values) {
    const roots = readRoots(values.roots);
    const files = listInputs(paths);
    const statuses = new Set<SignatureStatus>();
    const allRead = await runOnFiles(files, readOpening(values), {
      sharesPages: false,
      pages: () => [1],
      visit: (doc) => doc.signatures({ roots }),
      async summarize(doc, [signatures], file) {
        if (!signatures) return '';
        for (const { status } of signatures) statuses.add(status);
        // A signature may have been in the part that is missing.
        if (doc.warnings.some(({ code }) => code === 'truncated')) statuses.add('unchecked');
        return jsonLine({ file: files[file].name, signatures });
      },
    });
    if (!allRead || statuses.has('altered')) return false;
    return statuses.has('unknown') || statuses.has('unchecked') ? 'unchecked' : true;
  },
});
