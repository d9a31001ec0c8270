// A large PDF is read by Range requests. Its first request is a plain one, which is given up only once a second has
// shown that ranges work. So a link that works once, or a server that only claims to take ranges, still gives the file.
import type { Doc, FetchAllOptions, LoadOptions } from '../../api/types.js';
import { readBody, readerOf } from '../body.js';
import type { PartialFile } from './partial-file.js';
import { PartialHandle } from './partial-handle.js';
import { RemoteFile, validatorOf } from './remote-file.js';

/** The end of a PDF says where its objects are. */
const TAIL_BYTES = 64 * 1024;
/** The first page mostly lies near the start, so the first request is read this far while the second is under way. */
const HEAD_BYTES = 768 * 1024;

/** Reads the start of a response, and the rest of it too unless that can be had by ranges. */
export async function readStart(
  response: Response,
  request: Request,
  options: LoadOptions,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; partial?: PartialFile }> {
  const length = Number(response.headers.get('content-length'));
  const validator = validatorOf(response);
  const reader = validator && request.method === 'GET' && readerOf(response);
  if (!reader) return { bytes: await readBody(response, options) };

  const chunks: Uint8Array[] = [];
  let [loaded, limit] = [0, 1024];
  const readOn = async (): Promise<void> => {
    for (let next; loaded < limit && !(next = await reader.read()).done;) {
      chunks.push(next.value);
      loaded += next.value.length;
      options.onProgress?.({ loaded, total: length });
    }
  };
  await readOn();
  if (new TextDecoder().decode(chunks[0]?.subarray(0, 1024)).includes('%PDF-')) {
    const file = new RemoteFile(request, validator, length);
    limit = HEAD_BYTES;
    const reading = readOn().catch(() => undefined);
    const takesRanges = await file.transfer([length - TAIL_BYTES, length], options.signal, false).then(
      () => true,
      () => false,
    );
    limit = 0;
    if (takesRanges) reader.cancel().catch(() => undefined);
    await reading;
    if (takesRanges) {
      chunks.reduce((start, chunk) => (file.add(start, chunk), start + chunk.length), 0);
      return { bytes: file.bytes, partial: asPartial(file) };
    }
  }
  reader.releaseLock();
  return { bytes: await readBody(response, options, chunks) };
}

function asPartial(file: RemoteFile): PartialFile {
  return {
    get isComplete() {
      return file.isComplete;
    },
    get isGone() {
      return file.isGone;
    },
    fetchAll: (options) => file.fetchAll(options),
    createHandle: (password, report) => new PartialHandle(file, password, report),
    adapt: (doc, handle) => fetchAllBeforeReadingAll(doc, handle as PartialHandle, file),
  };
}

/** One long request serves the calls that read every page, in place of several for each page. */
function fetchAllBeforeReadingAll(doc: Doc, handle: PartialHandle, file: RemoteFile): void {
  const fetchAll = ({ signal, onProgress }: FetchAllOptions = {}): Promise<void> =>
    handle.whileOpen(signal, (either) => file.fetchAll({ signal: either, onProgress }));
  const { find, invoice, invoices, signatures, toPdf } = doc;
  const fetching: Partial<Doc> = {
    fetchAll,
    find: (query, options) => fetchAll({ signal: options?.signal }).then(() => find(query, options)),
    invoice: () => fetchAll().then(invoice),
    invoices: (options) => fetchAll({ signal: options?.signal }).then(() => invoices(options)),
    signatures: (options) => fetchAll().then(() => signatures(options)),
    toPdf: (options) => fetchAll({ signal: options?.signal }).then(() => toPdf(options)),
  };
  Object.assign(doc, fetching);
}
