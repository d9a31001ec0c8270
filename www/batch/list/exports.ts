// Printing the ticked invoices, and saving them in each format.
import type { ViewerError } from '../../api/errors.js';
import { download } from '../../download/index.js';
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import { causeOf } from '../../element/language/file-causes.js';
import { lazily } from '../../element/lazily.js';
import type { Batch, SheetOptions } from '../types.js';
import type { ExportFormat } from './api.js';
import { batchFor } from './counting.js';
import type { Context } from './model.js';
import { entriesToCount } from './rows.js';
import type { ListWord } from './words.js';
import { asWork } from './work.js';

const WORDS: Record<ExportFormat, { name: ListWord; work: ListWord }> = {
  pdf: { name: 'sheetsName', work: 'makingSheets' },
  xlsx: { name: 'ledgerName', work: 'makingLedger' },
  csv: { name: 'ledgerName', work: 'makingLedger' },
  zip: { name: 'zipName', work: 'makingZip' },
};

/** The word of the work that makes a format. */
export const workOf = (format: ExportFormat): ListWord => WORDS[format].work;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function answerExports(context: Context): void {
  const { store, frame, language } = context;
  const look = (): Pick<DownloadOptions, 'lang' | 'theme' | 'texts'> => ({
    lang: language.tag,
    theme: frame.isDark ? 'dark' : 'light',
    texts: store.state.settings.strings?.guide,
  });

  function toSheets(batch: Batch, watching: Pick<SheetOptions, 'signal' | 'onProgress'>): Promise<Blob> {
    const { perSheet, cutLines, margin, copies, noItineraries } = store.state.settings;
    const incomplete = new Set<string>();
    const onWarning = ({ name }: { name: string }): void =>
      store.set({ notice: { word: 'incomplete', values: { name: [...incomplete.add(name)].join(', ') } } });
    return batch.toPdf({ perSheet, cutLines, margin, copies, itineraries: !noItineraries, onWarning, ...watching });
  }

  /** The ledger says that an unticked file could not be read, but does not give its name away. */
  function forLedger(): Promise<Batch> {
    const name = language.say('notIncluded');
    const rows = store.state.rows.map((row) => (row.isTicked ? row : { ...row, entry: { ...row.entry, name } }));
    return batchFor(context, entriesToCount(rows));
  }

  /** Gives undefined if nothing is ticked, or the reader cancels. */
  function make(format: ExportFormat): Promise<Blob | undefined> {
    return asWork(store, workOf(format), async (signal, onProgress) => {
      const batch = await store.ask('settled');
      if (!batch?.entries.some(({ invoice }) => invoice)) return void store.set({ notice: { word: 'noneTicked' } });
      if (format === 'pdf') return toSheets(batch, { signal, onProgress });
      if (format === 'zip') return batch.toZip({ rename: store.state.settings.rename || undefined });
      return (await forLedger())[format === 'csv' ? 'toCsv' : 'toXlsx']({ language: language.tag });
    });
  }

  function fail(error: ViewerError & { file?: string }): never {
    const why = error.name === 'ViewerError' ? language.say(causeOf(error)) : error.message;
    store.set({ notice: { word: 'exportFailed', values: { cause: error.file ? `${error.file}: ${why}` : why } } });
    store.emit('error', error);
    throw error;
  }

  /** What was changed while the file was being made is not in it. */
  function noteSaved(rowsThen: unknown): void {
    if (store.state.rows === rowsThen) store.set({ isUnsaved: false });
  }

  async function save(format: ExportFormat, options: DownloadOptions = {}): Promise<DownloadResult | null> {
    if (!Object.keys(WORDS).includes(format))
      throw new RangeError(`There is no format "${format}". Use one of ${Object.keys(WORDS).join(', ')}.`);
    const { rows, settings } = store.state;
    const filename = options.filename || `${language.say(WORDS[format].name)}_${today()}.${format}`;
    if (!store.emit('download', { format, filename }, true)) return (noteSaved(rows), null);
    const file = await make(format).catch(fail);
    if (!file) return null;
    const result = await download(file, { save: settings.save, ...look(), ...options, filename }).catch(
      (error: ViewerError) => (error.code === 'aborted' ? null : fail(error)),
    );
    if (result && result.strategy !== 'guide') noteSaved(rows);
    return result;
  }

  store.answer({
    download: save,

    async print() {
      const { rows } = store.state;
      const sheets = await make('pdf').catch(fail);
      if (!sheets) return;
      await store.ask('printSheets', sheets);
      noteSaved(rows);
    },

    async showPictures() {
      const [sheets, pictures] = await Promise.all([make('pdf'), lazily(import('./pictures.js'))]).catch(fail);
      if (!sheets) return;
      const images = await asWork(store, 'makingPictures', (signal, onProgress) =>
        pictures.drawPictures(sheets, language.say('sheetsName'), { signal, onProgress }),
      ).catch(fail);
      if (images) pictures.showPictures(images, language.say('holdPictures', { count: images.length }), look());
    },
  });
}
