// A ZIP: its files, and the best document among them.
import { ViewerError } from '../api/errors.js';
import type { Attachment, Doc } from '../api/types.js';
import { Handle } from '../engine/handle.js';

interface Entry extends Attachment {
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
}

export interface Archive {
  /** Named by their paths, through any inner archives. Reading one that is damaged fails for that one alone. */
  entries: Entry[];
  /** The entries that may be documents, the best to show first. */
  candidates: Entry[];
}

/** `handle` has opened a ZIP. The entries can be read until it is closed. */
export async function listArchive(handle: Handle): Promise<Archive> {
  const { value } = await handle.call('archive_entries', []);
  const entries = value.entries.map((entry, index) => ({
    ...entry,
    bytes: async () => (await handle.call('archive_entry', [index])).bytes,
  }));
  return { entries, candidates: value.candidates.map((index) => entries[index]) };
}

/** The first candidate that opens. The other entries come before its own attachments, and it closes `handle` too. */
export async function openBestIn(handle: Handle, open: (bytes: Uint8Array<ArrayBuffer>) => Promise<Doc>): Promise<Doc> {
  const { entries, candidates } = await listArchive(handle);
  let firstFault: ViewerError | undefined;
  for (const candidate of candidates) {
    try {
      const doc = await open(await candidate.bytes());
      const { attachments, close } = doc;
      doc.attachments = async () => [...entries.filter((entry) => entry !== candidate), ...(await attachments())];
      doc.close = async () => void (await Promise.all([close(), handle.close()]));
      return Object.assign(doc, { pathInArchive: candidate.name });
    } catch (error) {
      const { code } = error as ViewerError;
      if (code === 'damaged' || code === 'too-large') firstFault ??= error as ViewerError;
      else if (code !== 'not-a-document' && code !== 'empty') throw error;
    }
  }
  const message = 'This ZIP archive holds no PDF, OFD, invoice XML or photo. Unpack it to see what it has.';
  throw firstFault ?? new ViewerError('not-a-document', message, { received: 'zip' });
}

/** Lists a ZIP's files without opening any. Close it when done, to free its memory. */
export async function openArchive(bytes: Uint8Array): Promise<Archive & { close(): Promise<void> }> {
  const handle = new Handle([bytes, '', 'zip'], () => undefined);
  try {
    if ((await handle.open()).format !== 'zip') throw new ViewerError('not-a-document', 'This is not a ZIP archive.');
    return { ...(await listArchive(handle)), close: () => handle.close() };
  } catch (error) {
    void handle.close();
    throw error;
  }
}
