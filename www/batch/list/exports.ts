// Printing the ticked invoices, and saving them in each format.
import type { ViewerError } from '../../api/errors.js';
import { download } from '../../download/index.js';
import type { ExportFormat } from './api.js';
import type { Context } from './model.js';
import { asWork } from './pile.js';
import type { ListWord } from './words.js';

const NAMES: Record<ExportFormat, ListWord> = {
  pdf: 'sheetsName',
  xlsx: 'ledgerName',
  csv: 'ledgerName',
  zip: 'zipName',
};

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function answerExports({ store, frame, language }: Context): void {
  async function make(format: ExportFormat): Promise<Blob | undefined> {
    const batch = await store.ask('settled');
    if (!batch?.entries.some(({ invoice }) => invoice)) return void store.set({ notice: { word: 'noneTicked' } });
    const { perSheet, cutLines, margin, copies, rename } = store.state.settings;
    const onWarning = ({ name }: { name: string }): void =>
      store.set({ notice: { word: 'incomplete', values: { name } } });
    return asWork(store, 'preparing', (signal, onProgress) => {
      if (format === 'pdf') return batch.toPdf({ perSheet, cutLines, margin, copies, signal, onProgress, onWarning });
      if (format === 'zip') return batch.toZip({ rename: rename || undefined });
      return batch[format === 'csv' ? 'toCsv' : 'toXlsx']({ language: language.tag });
    });
  }

  function fail(error: ViewerError): never {
    store.set({ notice: { word: 'exportFailed', values: { cause: error.message } } });
    store.emit('error', error);
    throw error;
  }

  store.answer({
    async download(format, options = {}) {
      if (!Object.keys(NAMES).includes(format))
        throw new RangeError(`There is no format "${format}". Use one of ${Object.keys(NAMES).join(', ')}.`);
      const filename = options.filename || `${language.say(NAMES[format])}_${today()}.${format}`;
      if (!store.emit('download', { format, filename }, true)) return null;
      const file = await make(format).catch(fail);
      if (!file) return null;
      const { save, strings } = store.state.settings;
      const theme = frame.isDark ? 'dark' : 'light';
      return download(file, { save, lang: language.tag, theme, texts: strings?.guide, ...options, filename }).catch(
        (error: ViewerError) => (error.code === 'aborted' ? null : fail(error)),
      );
    },

    async print() {
      const sheets = await make('pdf').catch(fail);
      if (sheets) await store.ask('printSheets', sheets);
    },
  });
}
