// Loads when a response is large enough to be read by ranges.
import type { Doc, FetchAllOptions } from '../../api/types.js';
import { joinChunks } from '../../assets/request.js';
import type { FetchOptions } from '../body.js';
import type { PartialFile } from './partial-file.js';
import { PartialHandle } from './partial-handle.js';
import { RemoteFile, validatorOf } from './remote-file.js';

/** The end of a PDF says where its objects are. */
const TAIL_BYTES = 64 * 1024;

/**
 * Asks for the end of a PDF by a range, and rejects if that fails. Gives nothing for a file that cannot be read so.
 * `chunks` is what has come of the first response, and may grow meanwhile.
 */
export async function switchToRanges(
  response: Response,
  request: Request,
  chunks: Uint8Array[],
  { signal, stallTimeout, onStall, queue }: FetchOptions,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; partial: PartialFile } | undefined> {
  const length = Number(response.headers.get('content-length'));
  const validator = validatorOf(response);
  const isPdf = new TextDecoder().decode(joinChunks(chunks).subarray(0, 1024)).includes('%PDF-');
  if (!isPdf || !validator || request.method !== 'GET') return undefined;
  const file = new RemoteFile(request, validator, length, { stallTimeout, onStall, queue });
  await file.transfer([length - TAIL_BYTES, length], signal, false);
  chunks.reduce((start, chunk) => (file.add(start, chunk), start + chunk.length), 0);
  return { bytes: file.bytes, partial: asPartial(file) };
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
  const { editability, fields, find, invoice, invoices, save, signatures, toPdf } = doc;
  const fetching: Partial<Doc> = {
    fetchAll,
    editability: () => fetchAll().then(editability),
    fields: () => fetchAll().then(fields),
    save: (options) => fetchAll({ signal: options?.signal }).then(() => save(options)),
    find: (query, options) => fetchAll({ signal: options?.signal }).then(() => find(query, options)),
    invoice: (options) => fetchAll().then(() => invoice(options)),
    invoices: (options) => fetchAll({ signal: options?.signal }).then(() => invoices(options)),
    signatures: (options) => fetchAll().then(() => signatures(options)),
    toPdf: (options) => fetchAll({ signal: options?.signal }).then(() => toPdf(options)),
  };
  Object.assign(doc, fetching);
}
