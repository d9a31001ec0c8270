import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineCommand, UsageError } from '../command.js';
import { localized } from '../language.js';

const COPIED = ['pkg', 'fonts', 'cmaps', 'LICENSE-MIT', 'LICENSE-APACHE'];
const NOT_FOR_BROWSERS = /^pkg[\\/](bundler|legacy|types|cli\.js|node-|react\.|vue\.|\w+\.cjs|custom-elements|sources)/;

/** Copies all that a browser may ask for. It removes nothing: pages that are open may still want an older engine. */
function copyAssets(packageRoot: URL, folder: string): void {
  const root = fileURLToPath(packageRoot);
  const filter = (source: string): boolean => !NOT_FOR_BROWSERS.test(relative(root, source));
  for (const name of COPIED)
    cpSync(join(root, name), join(folder, name), { recursive: true, dereference: true, filter });
}

export const copyAssetsCommand = defineCommand({
  name: 'copy-assets',
  operands: 'DIR',
  help: localized("Copy the viewer's files, for use with assets-base", '复制查看器的文件，供 assets-base 使用'),
  flags: {},

  async run([folder, ...others]) {
    if (!folder || others.length > 0)
      throw new UsageError(localized('copy-assets takes one folder.', 'copy-assets 需要且只需要一个文件夹。'));
    copyAssets(new URL('..', import.meta.url), folder);
    console.log(
      localized(
        `Copied the viewer's files to ${folder}. Point assets-base at the address of that folder.`,
        `已把查看器的文件复制到 ${folder}。请把 assets-base 指向该文件夹的网址。`,
      ),
    );
    return true;
  },
});
