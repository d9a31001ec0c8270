// A ZIP of files as they are. One file at a time is in memory.
import { Zip, ZipDeflate } from 'fflate';
import { bytesOf } from '../document/bytes.js';
import type { RenamedFile } from './types.js';

/** With the default, MS-DOS, Info-ZIP's `unzip` takes a name for a code page in spite of its UTF-8 flag. */
const MADE_ON_UNIX = { os: 3, attrs: 0o100644 << 16 };

export async function writeZip(files: RenamedFile[]): Promise<Blob> {
  const parts: Blob[] = [];
  let chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as BlobPart);
  });
  for (const { name, file } of files) {
    // Invoices are compressed already. They are not plainly stored, since Java refuses that in a streamed ZIP.
    const member = Object.assign(new ZipDeflate(name, { level: 0 }), MADE_ON_UNIX);
    zip.add(member);
    member.push(await bytesOf(file), true);
    parts.push(new Blob(chunks));
    chunks = [];
  }
  zip.end();
  return new Blob([...parts, ...chunks], { type: 'application/zip' });
}
