import { defineCommand, OPENING, readOpening } from '../command.js';
import { runOnFiles } from '../engines.js';
import { listInputs } from '../inputs.js';
import { localized, plainLine } from '../language.js';
import { choosePages } from '../pages.js';
import { OCR, recognitionIn } from '../recognition.js';

export const text = defineCommand({
  name: 'text',
  operands: 'FILE...',
  help: localized('Print the text, with a form feed between pages', '输出文字，页与页之间用换页符分隔'),
  flags: { page: { value: 'N|all', help: localized('All by default', '默认为全部') }, ocr: OCR, ...OPENING },

  run(paths, { page = 'all', ...values }) {
    const files = listInputs(paths);
    return runOnFiles(
      files,
      { ...readOpening(values), settings: recognitionIn(values.ocr) },
      {
        sharesPages: false,
        pages: choosePages(page),
        // The file's own control characters must not pass for page breaks, or steer the terminal.
        visit: async (doc, number) => (await doc.text(number)).replace(/(?![\n\t])\p{Cc}/gu, ' '),
        async summarize(_, pages, file) {
          const heading = files.length > 1 ? `==> ${plainLine(files[file].name)} <==\n` : '';
          return heading + pages.map((content) => content.replace(/\n?$/, '\n')).join('\f');
        },
      },
    );
  },
});
