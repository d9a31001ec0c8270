import { withEngine, type Seat } from '../engine/engine.js';
import { Handle, type AfterId } from '../engine/handle.js';
import type { CallName, Summary, ValueOf } from '../engine/protocol.js';
import { ViewerError } from '../api/errors.js';
import { lazily } from '../assets/lazily.js';
import { unlessAborted } from '../assets/timing.js';
import type { FetchOptions } from './body.js';
import { readLargeFile, suitsRanges } from './large-file.js';
import { canvasToBlob, paintCanvas, planPicture } from './picture.js';
import { isNode } from '../assets/platform.js';
import { withServerMessage } from './refusal.js';
import { preload } from './settings.js';
import { loadSource, type LoadedFile, type ReadOptions } from './source.js';
import type * as api from '../api/types.js';

/** Opens a PDF or OFD file, an invoice's XML, a photo or an archive. Close it when done, to free its memory. */
export async function openDocument(source: api.Source, options: api.OpenOptions = {}): Promise<api.Doc> {
  // The engine downloads beside the file. If it fails, opening tries again and reports it.
  preload().catch(() => undefined);
  return openLoaded(await loadDocument(source, options), options);
}

/** Reads a source, or with `ranges` only the start and the end of a large one. */
export function loadDocument(source: api.Source, options: api.OpenOptions & FetchOptions): Promise<LoadedFile> {
  const readStart: ReadOptions['readStart'] = (response, ...rest) =>
    options.ranges && suitsRanges(response) ? readLargeFile(response, ...rest) : undefined;
  return loadSource(source, { ...options, readStart });
}

export async function openLoaded(
  file: { bytes: Uint8Array } & Pick<LoadedFile, 'partial'>,
  options: api.OpenOptions & { seat?: Seat } = {},
): Promise<api.Doc> {
  const warnings: api.Warning[] = [];
  const seen = new Set<string>();
  const accept = String(options.accept ?? 'xml image zip').replace(/,/g, ' ');
  const password = String(options.password ?? '');
  const report = (found: api.Warning[]): void => {
    for (const warning of found) {
      const key = `${warning.page} ${warning.message}`;
      if (seen.has(key)) continue;
      seen.add(key);
      warnings.push(warning);
      options.onWarning?.(warning);
    }
  };
  const handle =
    file.partial?.createHandle(password, report) ?? new Handle([file.bytes, password, accept], report, options.seat);
  try {
    const opened = await unlessAborted(handle.open(), options.signal);
    if (opened.format !== 'zip') {
      const doc = createDoc(handle, opened, warnings);
      file.partial?.adapt(doc, handle);
      return doc;
    }
    const { openBestIn } = await lazily(import('./archive.js'));
    const open = (bytes: Uint8Array, own?: api.OpenOptions): Promise<api.Doc> =>
      openLoaded({ bytes }, { ...options, ...own, accept: ['xml', 'image'] });
    return await openBestIn(handle, { open, handleOf });
  } catch (error) {
    void handle.close();
    if (isForBrowserDecoder(error, accept)) {
      const bytes = await (await lazily(import('./browser-decoder.js'))).toJpeg(file.bytes);
      if (bytes) return openLoaded({ bytes }, options);
    }
    throw error instanceof ViewerError && error.received === 'json'
      ? await withServerMessage(error, file.bytes)
      : error;
  }
}

const isForBrowserDecoder = (error: unknown, accept: string): boolean =>
  (error as ViewerError).received === 'image' &&
  accept.includes('image') &&
  typeof createImageBitmap === 'function' &&
  typeof document === 'object';

const handles = new WeakMap<api.Doc, Handle>();

/** For the calls that concern several documents, and so are no method of one. */
export const handleOf = (doc: api.Doc): Handle => handles.get(doc)!;

const numberOf = (purpose: api.Purpose = 'screen'): number => ['print', 'filling'].indexOf(purpose) + 1;
const textOf = (watermark?: string): string => String(watermark ?? '');

// Closures, not a class: a document then works through the proxies that Vue wraps its state in.
function createDoc(handle: Handle, { format, pages, firstSize }: Summary, warnings: api.Warning[]): api.Doc {
  function indexOf(page: number): number {
    if (Number.isInteger(page) && page >= 1 && page <= pages) return page - 1;
    throw new RangeError(`There is no page ${page}. Pages count from 1, and this document has ${pages}.`);
  }

  const ask = async <Name extends CallName>(name: Name, ...rest: AfterId<Name>): Promise<ValueOf<Name>> =>
    (await handle.call(name, rest)).value;

  const sizes = new Map([[1, firstSize]]);

  const doc: api.Doc = {
    format,
    numPages: pages,
    warnings,

    async pageSize(page) {
      if (!sizes.has(page)) sizes.set(page, await ask('page_size', indexOf(page)));
      return { ...sizes.get(page)! };
    },

    pageSizes: () => ask('page_sizes'),

    async renderPage(page, options = {}) {
      if (isNode) throw new ViewerError('unsupported-browser', 'There is no canvas here. Use pageImage().');
      const { scale, turns, width, height } = planPicture(await doc.pageSize(page), options);
      return paintCanvas(width, height, async (y, rows, spare) => {
        const band: AfterId<'ink'> = [
          page - 1,
          numberOf(options.purpose),
          scale,
          turns,
          0,
          y,
          width,
          rows,
          textOf(options.watermark),
        ];
        const { value, bytes } = await handle.call('ink', band, { spare, retry: y === 0 });
        return { patches: value, bytes };
      });
    },

    async renderTile(page, { scale, rotation = 0, x, y, width, height, watermark, purpose, signal }) {
      const tile: AfterId<'tile'> = [
        indexOf(page),
        numberOf(purpose),
        scale,
        Math.round(rotation / 90),
        x,
        y,
        width,
        height,
        textOf(watermark),
      ];
      const { bytes } = await handle.call('tile', tile, { signal, retry: false });
      return { width, height, data: new Uint8ClampedArray(bytes.buffer) };
    },

    async pageImage(page, { type = 'image/png', ...options } = {}) {
      if (!isNode) return canvasToBlob(await doc.renderPage(page, options), type);
      const { scale, turns, width, height } = planPicture(await doc.pageSize(page), options);
      const jpeg = type === 'image/jpeg';
      const { bytes } = await handle.call('picture', [
        page - 1,
        numberOf(options.purpose),
        scale,
        turns,
        width,
        height,
        jpeg,
        textOf(options.watermark),
      ]);
      return new Blob([bytes], { type: jpeg ? type : 'image/png' });
    },

    toPdf: async (options = {}) => (await lazily(import('./to-pdf.js'))).toPdf(doc, handle, withEngine, options),

    text: async (page) => ask('text', indexOf(page)),
    textLines: async (page) => ask('text_lines', indexOf(page)),

    async find(query, { signal, onMatch } = {}) {
      const matches: api.Match[] = [];
      // A call for each page leaves room for tiles in between.
      for (let page = 1; page <= pages; page++) {
        try {
          const { value } = await handle.call('find', [page - 1, String(query ?? '')], { signal, retry: page === 1 });
          for (const rects of value) {
            matches.push({ page, rects });
            onMatch?.({ page, rects });
          }
        } catch (error) {
          const { code, message } = error as ViewerError;
          if (code !== 'damaged' && code !== 'too-large') throw error;
          handle.report([{ code, message, page }]);
        }
      }
      return matches;
    },

    fonts: async (page) => ask('fonts', indexOf(page)),
    links: async (page) => ask('links', indexOf(page)),
    notes: async (page) => ask('notes', indexOf(page)),
    outline: () => ask('outline'),

    async attachments() {
      const listed = await ask('attachments');
      return listed.map((attachment, index) => ({
        ...attachment,
        bytes: async () => (await handle.call('attachment', [index])).bytes,
      }));
    },

    invoice: async ({ recognize = true, signal } = {}) =>
      (await handle.call('invoice', [Boolean(recognize)], { signal })).value,
    invoices: async (options = {}) => (await lazily(import('./invoices.js'))).readAllInvoices(handle, pages, options),
    signatures: async (options) => ask('signatures', ([] as string[]).concat(options?.roots ?? []).join('\n')),
    fields: () => ask('fields'),
    editability: () => ask('editability'),
    save: async (options = {}) =>
      (await lazily(import('./save.js'))).save(doc, handle, { run: withEngine, open: openLoaded }, options),
    close: () => handle.close(),
  };
  handles.set(doc, handle);
  return doc;
}
