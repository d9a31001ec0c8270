import { defineCommand, OPENING, readOpening } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs } from '../inputs.js';
import { jsonLine, localized } from '../language.js';
import { choosePages } from '../pages.js';
import { OCR, recognitionIn } from '../recognition.js';

export const info = defineCommand({
  name: 'info',
  operands: 'FILE...',
  help: localized(
    'Print pages, fonts and invoice facts, a line of JSON for each file',
    '输出页面、字体和发票信息，每个文件一行 JSON',
  ),
  flags: { ocr: OCR, ...OPENING },

  run(paths, values) {
    const files = listInputs(paths);
    return runOnFiles(
      files,
      { ...readOpening(values), settings: recognitionIn(values.ocr) },
      {
        sharesPages: false,
        pages: choosePages('all'),
        visit: (doc, page) => doc.fonts(page),
        async summarize(doc, fonts, file) {
          const invoices = await doc.invoices();
          const facts = {
            file: files[file].name,
            format: doc.format,
            numPages: doc.numPages,
            pageSizes: await doc.pageSizes(),
            fonts: [...new Map(fonts.flat().map((font) => [JSON.stringify(font), font])).values()],
            attachments: (await doc.attachments()).map(({ name, size }) => ({ name, size })),
            invoice: invoices[0] ?? null,
            invoices,
            warnings: doc.warnings,
          };
          return jsonLine(facts);
        },
      },
    );
  },
});
