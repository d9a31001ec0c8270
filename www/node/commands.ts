import { mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join, parse } from 'node:path';
import type { Doc, FontUse } from '../api/types.js';
import { pictureFormat, UsageError, type Options } from './arguments.js';
import { plainLine, type Task } from './batch.js';
import { isFolder, STANDARD_INPUT } from './inputs.js';

function pagesOf(doc: Doc, page: number | 'all'): number[] {
  if (page === 'all') return Array.from({ length: doc.numPages }, (_, index) => index + 1);
  if (page > doc.numPages) throw new Error(`There is no page ${page}: the file has ${doc.numPages}.`);
  return [page];
}

/** A name for each file's pictures, distinct even on a disk that is blind to case. */
function distinctNames(files: string[]): string[] {
  const taken = new Set<string>();
  const tries = new Map<string, number>();
  return files.map((file) => {
    // What follows the last dot of 2024.01.02 is no extension.
    const stem = file === STANDARD_INPUT ? 'stdin' : basename(file).replace(/(?!^)\.[a-z]\w*$/i, '');
    let name = stem;
    while (taken.has(name.toLowerCase())) {
      tries.set(stem, (tries.get(stem) ?? 1) + 1);
      name = `${stem}_${tries.get(stem)}`;
    }
    taken.add(name.toLowerCase());
    return name;
  });
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' && code !== 'ENOTDIR') throw error;
    throw new UsageError(`${folder} is not a folder. Give -o a .png or .jpg file, or a folder.`);
  }
}

export function render(files: string[], { output, page = 1, width, format }: Options): Task<void> {
  if (!output) throw new UsageError('render needs -o, with a .png or .jpg file or a folder.');
  if (output === '-') throw new UsageError('Pictures cannot go to standard output. Give -o a file or a folder.');
  const isNamedAsFile = !isFolder(output) && !/[\\/]$/.test(output);
  const named = isNamedAsFile ? pictureFormat(extname(output).slice(1)) : undefined;
  if (isNamedAsFile && /\.(webp|gif|bmp|tiff?|avif|svg|pdf|ofd)$/i.test(output))
    throw new UsageError(`${output} cannot be written. Pictures are .png or .jpg.`);
  if (named && files.length > 1) throw new UsageError(`${files.length} files need a folder for -o, not ${output}.`);
  if (named && format && format !== named) throw new UsageError(`--format ${format} does not suit ${output}.`);

  const type = named ?? format ?? 'png';
  const [folder, names, extension] = named
    ? [dirname(output), [parse(output).name], extname(output)]
    : [output, distinctNames(files), type === 'png' ? '.png' : '.jpg'];
  makeFolder(folder);

  return {
    sharesPages: true,
    pages: (doc) => pagesOf(doc, page),
    async visit(doc, number, file) {
      const picture = await doc.pageImage(number, { width, type: `image/${type}` });
      const isNumbered = page === 'all' && (!named || doc.numPages > 1);
      // Padded, so that the files sort as the pages do.
      const suffix = isNumbered ? `-${String(number).padStart(String(doc.numPages).length, '0')}` : '';
      await writeFile(join(folder, names[file] + suffix + extension), new Uint8Array(await picture.arrayBuffer()));
    },
  };
}

export function text(files: string[], { page = 'all' }: Options): Task<string> {
  return {
    sharesPages: false,
    pages: (doc) => pagesOf(doc, page),
    // The file's own control characters must not pass for page breaks, or steer the terminal.
    visit: async (doc, number) => (await doc.text(number)).replace(/(?![\n\t])\p{Cc}/gu, ' '),
    async summarize(_, pages, file) {
      const heading = files.length > 1 ? `==> ${plainLine(files[file])} <==\n` : '';
      return heading + pages.map((content) => content.replace(/\n?$/, '\n')).join('\f');
    },
  };
}

export function info(files: string[]): Task<FontUse[]> {
  return {
    sharesPages: false,
    pages: (doc) => pagesOf(doc, 'all'),
    visit: (doc, page) => doc.fonts(page),
    async summarize(doc, fonts, file) {
      const facts = {
        file: files[file],
        format: doc.format,
        numPages: doc.numPages,
        pageSizes: await doc.pageSizes(),
        fonts: [...new Map(fonts.flat().map((font) => [JSON.stringify(font), font])).values()],
        attachments: (await doc.attachments()).map(({ name, size }) => ({ name, size })),
        invoice: await doc.invoice(),
        warnings: doc.warnings,
      };
      return `${JSON.stringify(facts, null, process.stdout.isTTY ? 2 : 0)}\n`;
    },
  };
}
