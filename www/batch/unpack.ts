// The files inside a file: the members of an archive or a mail, and the attachments of a PDF or OFD.
import { ViewerError } from '../api/errors.js';
import type { Doc } from '../api/types.js';
import { lazily } from '../assets/lazily.js';
import { Handle } from '../engine/handle.js';
import type { Entry } from './types.js';

/** All attachments of one document are in memory at once. */
const MAX_ATTACHED_BYTES = 256 * 2 ** 20;
/** An attached XML is the invoice's own data, and has been read with it. */
const OWN_DATA = /\.(xml|xbrl)$/i;

export interface InnerFile {
  name: string;
  read(): Promise<Uint8Array<ArrayBuffer>>;
}

/** Calls `work` with the files of an archive, which can be read until it ends. */
export async function withMembers(
  bytes: Uint8Array,
  password: string | undefined,
  work: (members: InnerFile[]) => Promise<void>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  const handle = new Handle([bytes, String(password ?? ''), 'zip'], () => undefined);
  await list(handle)
    .then(work, onFailure)
    .finally(() => handle.close());
}

async function list(handle: Handle): Promise<InnerFile[]> {
  const [{ listArchive }] = await Promise.all([lazily(import('../document/archive.js')), handle.open()]);
  const { entries } = await listArchive(handle);
  if (entries.length === 0) throw new ViewerError('not-a-document', 'This archive is empty.', { received: 'zip' });
  return entries.map(({ name, bytes }) => ({ name, read: bytes }));
}

/** The attachments that may be other invoices. They are read now, so that they outlive `doc`. */
export async function attachmentsOf(doc: Doc): Promise<InnerFile[]> {
  const files: InnerFile[] = [];
  const failed = (name: string, error: unknown): InnerFile => ({ name, read: () => Promise.reject(error) });
  const listed = await doc.attachments().catch((error) => void files.push(failed('…', error)));
  let room = MAX_ATTACHED_BYTES;
  for (const { name, bytes } of (listed ?? []).filter(({ name }) => !OWN_DATA.test(name))) {
    try {
      if (room < 0) throw new ViewerError('too-large', "The file's attachments are over the limit of 256 MB.");
      const content = (await bytes()) as Uint8Array<ArrayBuffer>;
      room -= content.length;
      files.push({ name, read: async () => content });
    } catch (error) {
      files.push(failed(name, error));
    }
  }
  return files;
}

/** Whether an attachment turned out to be data of the document that carries it, and so needs no row of its own. */
export function isOwnData([{ format, error }]: Entry[]): boolean {
  return (
    format === 'xml' || error?.code === 'empty' || ['xml', 'json', 'html', 'unknown'].includes(error?.received ?? '')
  );
}
