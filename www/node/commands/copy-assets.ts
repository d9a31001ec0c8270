import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineCommand, UsageError } from '../command.js';
import { localized } from '../language.js';

/** The scripts that say which edition they are. */
const ENTRIES = ['pkg/index.js', 'pkg/fapiao-viewer.js'];
const COPIED = [
  ...ENTRIES,
  ...['batch.js', 'download.js', 'fallback.js', 'worker.js', 'ocr-worker.js', 'scripts'].map((name) => `pkg/${name}`),
  ...['engine', 'download.wasm', 'blank.css', 'range.bin', 'licences.txt'].map((name) => `pkg/${name}`),
  ...['fonts', 'cmaps', 'LICENSE-MIT', 'LICENSE-APACHE'],
];

/** Copies all that a browser may ask for. It removes nothing: pages that are open may still want an older engine. */
function copyAssets(packageRoot: URL, folder: string, isSlim: boolean): void {
  const root = fileURLToPath(packageRoot);
  const filter = (source: string): boolean => {
    const path = relative(root, source).replace(/\\/g, '/');
    return !isSlim || (path !== ENGINE_FILES.simd && !new RegExp(NOT_IN_SLIM).test(path));
  };
  for (const name of COPIED)
    cpSync(join(root, name), join(folder, name), { recursive: true, dereference: true, filter });
  // The script must not ask for what is not there.
  for (const script of isSlim ? ENTRIES.map((entry) => join(folder, entry)) : [])
    writeFileSync(script, readFileSync(script, 'utf8').replace('EDITION="full"', 'EDITION="slim"'));
}

export const copyAssetsCommand = defineCommand({
  name: 'copy-assets',
  operands: 'DIR',
  help: localized("Copy the viewer's files, for use with assets-base", '复制查看器的文件，供 assets-base 使用'),
  flags: {
    slim: {
      help: localized('Only what mainland invoices need, and no GPL font', '只复制大陆发票所需的文件，不含 GPL 字体'),
    },
  },

  async run([folder, ...others], { slim = false }) {
    if (!folder || others.length > 0)
      throw new UsageError(localized('copy-assets takes one folder.', 'copy-assets 需要且只需要一个文件夹。'));
    copyAssets(new URL('..', import.meta.url), folder, slim);
    console.log(
      localized(
        `Copied the viewer's files to ${folder}. Point assets-base at the address of that folder.`,
        `已把查看器的文件复制到 ${folder}。请把 assets-base 指向该文件夹的网址。`,
      ),
    );
    return true;
  },
});
