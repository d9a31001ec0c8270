import { dirname, join } from 'node:path';
import { defineCommand, OPENING, OUTPUT, readOpening, UsageError } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs } from '../inputs.js';
import { localized, plainLine } from '../language.js';
import { distinctNames, makeFolder, mayBeFile, requireOutput } from '../outputs.js';
import { FORCE, Outputs } from '../saving.js';
import { OCR, recognitionIn } from '../recognition.js';

export const convert = defineCommand({
  name: 'convert',
  operands: 'FILE... -o OUT',
  help: localized(
    'Write a PDF of each file. OUT is a .pdf file, or a folder',
    '把每个文件转为 PDF。OUT 是 .pdf 文件或文件夹',
  ),
  flags: {
    output: OUTPUT,
    force: FORCE,
    watermark: { value: 'TEXT', help: localized('Repeat this across each page', '在每一页上铺满这段文字') },
    ocr: OCR,
    ...OPENING,
  },

  run(paths, { watermark, ...values }) {
    const opening = { ...readOpening(values), settings: recognitionIn(values.ocr) };
    const output = requireOutput('convert', values.output, localized('a .pdf file or a folder', '.pdf 文件或文件夹'));
    const files = listInputs(paths);
    const isFile = namesFile(output, files.length);
    const names = distinctNames(files);
    const outputs = new Outputs(files, 'copy', values.force);
    makeFolder(isFile ? dirname(output) : output);

    return runOnFiles(files, opening, {
      sharesPages: false,
      dropsSignature: true,
      // The whole document is one piece of work.
      pages: () => [0],
      async visit(doc, _, file, advance) {
        const path = isFile ? output : join(output, `${names[file].stem}.pdf`);
        const pdf = await doc.toPdf({ watermark, onProgress: ({ loaded, total }) => advance(loaded / total) });
        await outputs.save(path, pdf, doc.format === 'pdf' && !watermark?.trim());
        return path;
      },
      summarize: async (_, [path], file) =>
        path && names[file].clashed ? `${plainLine(`${files[file].name} -> ${path}`)}\n` : '',
    });
  },
});

/** Whether -o names the PDF itself. */
function namesFile(output: string, inputs: number): boolean {
  if (!mayBeFile(output)) return false;
  if (/\.(ofd|png|jpe?g|xml|zip|docx?|xlsx?)$/i.test(output)) {
    throw new UsageError(
      localized(`${output} cannot be written. convert writes .pdf.`, `无法写入 ${output}。convert 只能写出 .pdf。`),
    );
  }
  const isFile = /\.pdf$/i.test(output);
  if (!isFile || inputs === 1) return isFile;
  throw new UsageError(
    localized(
      `${inputs} files need a folder for -o, not ${output}. To print them together, use merge.`,
      `有 ${inputs} 个文件，-o 应为文件夹，而不是 ${output}。要合并打印，请用 merge。`,
    ),
  );
}
