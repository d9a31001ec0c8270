import { dirname, extname, join, parse } from 'node:path';
import { defineCommand, OPENING, OUTPUT, readOpening, UsageError, wholeNumber } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs, type Input } from '../inputs.js';
import { localized, plainLine } from '../language.js';
import { distinctNames, makeFolder, mayBeFile, requireOutput, type OutputName } from '../outputs.js';
import { choosePages } from '../pages.js';
import { FORCE, Outputs } from '../saving.js';

type Format = 'png' | 'jpeg';

interface Destination {
  folder: string;
  names: OutputName[];
  extension: string;
  format: Format;
  /** Whether -o names the picture itself. */
  isFile: boolean;
}

function formatNamed(name: string): Format | undefined {
  return /^png$/i.test(name) ? 'png' : /^jpe?g$/i.test(name) ? 'jpeg' : undefined;
}

function refuse(english: string, chinese: string): never {
  throw new UsageError(localized(english, chinese));
}

function chooseDestination(output: string, files: Input[], flag?: string): Destination {
  const asked = formatNamed(flag ?? '');
  if (flag !== undefined && !asked)
    refuse(`--format takes png or jpeg, not "${flag}".`, `--format 应为 png 或 jpeg，而不是“${flag}”。`);
  if (mayBeFile(output) && /\.(webp|gif|bmp|tiff?|avif|svg|pdf|ofd)$/i.test(output))
    refuse(`${output} cannot be written. Pictures are .png or .jpg.`, `无法写入 ${output}。图片只能是 .png 或 .jpg。`);

  const named = mayBeFile(output) ? formatNamed(extname(output).slice(1)) : undefined;
  if (!named) {
    const extension = asked === 'jpeg' ? '.jpg' : '.png';
    return { folder: output, names: distinctNames(files), extension, format: asked ?? 'png', isFile: false };
  }
  if (files.length > 1)
    refuse(
      `${files.length} files need a folder for -o, not ${output}.`,
      `有 ${files.length} 个文件，-o 应为文件夹，而不是 ${output}。`,
    );
  if (asked && asked !== named)
    refuse(`--format ${asked} does not suit ${output}.`, `--format ${asked} 与 ${output} 不符。`);
  const names = [{ stem: parse(output).name, clashed: false }];
  return { folder: dirname(output), names, extension: extname(output), format: named, isFile: true };
}

export const render = defineCommand({
  name: 'render',
  operands: 'FILE... -o OUT',
  help: localized(
    'Write pages as pictures. OUT is a .png or .jpg file, or a folder',
    '把页面存为图片。OUT 是 .png 或 .jpg 文件，或文件夹',
  ),
  flags: {
    output: OUTPUT,
    force: FORCE,
    page: { value: 'N|all', help: localized('1 by default', '默认为 1') },
    width: { value: 'PX', help: localized('1600 by default', '默认为 1600') },
    format: { value: 'png|jpeg', help: localized('By the name of OUT, or png', '默认依 OUT 的扩展名，否则为 png') },
    ...OPENING,
  },

  run(paths, { page = '1', ...values }) {
    const [pages, width, opening] = [
      choosePages(page),
      wholeNumber('width', values.width ?? '1600'),
      readOpening(values),
    ];
    const output = requireOutput(
      'render',
      values.output,
      localized('a .png or .jpg file or a folder', '.png 或 .jpg 文件，或文件夹'),
    );
    const files = listInputs(paths);
    const { folder, names, extension, format, isFile } = chooseDestination(output, files, values.format);
    const outputs = new Outputs(files, format, values.force);
    makeFolder(folder);

    return runOnFiles(files, opening, {
      sharesPages: true,
      dropsSignature: true,
      pages,
      async visit(doc, number, file) {
        const isNumbered = page === 'all' && (!isFile || doc.numPages > 1);
        // Padded, so that the files sort as the pages do.
        const suffix = isNumbered ? `-${String(number).padStart(String(doc.numPages).length, '0')}` : '';
        const path = join(folder, names[file].stem + suffix + extension);
        outputs.check(path);
        const picture = await doc.pageImage(number, { width, type: `image/${format}` });
        await outputs.save(path, picture);
        return path;
      },
      summarize: async (_, written, file) =>
        names[file].clashed ? written.map((path) => `${plainLine(`${files[file].name} -> ${path}`)}\n`).join('') : '',
    });
  },
});
