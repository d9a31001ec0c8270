// A ZIP, a tar or a mail: its files, and the best document among them.
import { ViewerError } from '../api/errors.js';
import type { Attachment, Doc } from '../api/types.js';
import type { Handle } from '../engine/handle.js';
import { isJunk } from './junk.js';
import { WholeArchive, type Member, type Opener } from './whole-archive.js';

/** Files that are tried in the search for one to show. */
const MAX_CANDIDATES = 32;

export interface Archive {
  /** Named by their paths, through any inner archives. Reading one that is damaged fails for that one alone. */
  entries: Member[];
  /** The entries that may be documents, the best to show first. */
  candidates: Member[];
}

/** `handle` has opened an archive. The entries can be read until it is closed. */
export async function listArchive(handle: Handle): Promise<Archive> {
  const { value } = await handle.call('archive_entries', []);
  const entries = value.entries.map((entry, index) => ({
    ...entry,
    bytes: async () => (await handle.call('archive_entry', [index])).bytes,
  }));
  const isKept = ({ name }: Attachment): boolean => !isJunk(name);
  return {
    entries: entries.filter(isKept),
    candidates: value.candidates.map((index) => entries[index]).filter(isKept),
  };
}

/** The first candidate that opens, made to stand for the archive. Closing it closes `handle` too. */
export async function openBestIn(handle: Handle, opener: Opener): Promise<Doc> {
  const { entries, candidates } = await listArchive(handle);
  let firstFault: ViewerError | undefined;
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    try {
      const doc = await opener.open(await candidate.bytes());
      const { attachments, invoices, toPdf, close } = doc;
      const isOther = (entry: Member): boolean => entry !== candidate;
      const whole = new WholeArchive(doc, candidate, [...new Set([...candidates, ...entries])].filter(isOther), opener);
      const archive: Partial<Doc> = {
        pathInArchive: candidate.name,
        attachments: async () => [...entries.filter(isOther), ...(await attachments())],
        invoices: (options = {}) => (options.shownOnly ? invoices(options) : whole.invoices(options)),
        toPdf: async (options = {}) => (!options.pages && (await whole.toPdf(options))) || toPdf(options),
        close: async () => void (await Promise.all([close(), handle.close()])),
      };
      return Object.assign(doc, archive);
    } catch (error) {
      const { code, received } = error as ViewerError;
      if (code === 'damaged' || code === 'too-large' || received === 'image') firstFault ??= error as ViewerError;
      else if (code !== 'not-a-document' && code !== 'empty') throw error;
    }
  }
  const message = 'This archive holds no PDF, OFD, invoice XML or photo. Unpack it to see what it has.';
  throw firstFault ?? new ViewerError('not-a-document', message, { received: 'zip' });
}
