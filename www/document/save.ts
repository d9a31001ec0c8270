// Loads when a document is first saved with edits.
import { abortError, messageOf, ViewerError } from '../api/errors.js';
import type { Doc, ImageMark, SaveOptions, Source } from '../api/types.js';
import { joinChunks } from '../assets/request.js';
import type { withEngine } from '../engine/engine.js';
import type { Handle } from '../engine/handle.js';
import { isA, loadSource } from './source.js';
import { ownBytes, toPdf } from './to-pdf.js';

/** The caller brings these, since the command loads the entry once for each core, and this script only once. */
export interface Tools {
  run: typeof withEngine;
  open(file: { bytes: Uint8Array }): Promise<Doc>;
}

export async function save(doc: Doc, handle: Handle, tools: Tools, options: SaveOptions): Promise<Blob> {
  if (!isA(options, 'Object'))
    throw new ViewerError('invalid-edits', 'Pass the edits as an object. Stored ones need JSON.parse first.');
  const { signal } = options;
  if (signal?.aborted) throw abortError();
  if (doc.format !== 'pdf') return saveCopy(doc, handle, tools, options);

  const original = handle.bytes;
  const { value, bytes } = await handle.call('save', await pack(options), { signal });
  if ('Err' in value) throw new ViewerError(value.Err.code, value.Err.message, value.Err.culprit ?? {});
  const follows = value.Ok;
  const before = follows === 0 ? [] : [follows === original!.length ? original! : await ownBytes(original!, tools.run)];
  return new Blob([...before, bytes] as BlobPart[], { type: 'application/pdf' });
}

async function saveCopy(doc: Doc, handle: Handle, { run, open }: Tools, options: SaveOptions): Promise<Blob> {
  const { canMark, canFlatten } = await doc.editability();
  const forbidden =
    (options.marks?.length && !canMark && 'adding marks') || (options.flatten && !canFlatten && 'flattening');
  if (forbidden) throw new ViewerError('not-permitted', `The file's permissions do not allow ${forbidden}.`);
  const written = await toPdf(doc, handle, run, { signal: options.signal });
  const copy = await open(await loadSource(written));
  try {
    return await copy.save(options);
  } finally {
    await copy.close();
  }
}

/** The edits as JSON, in which each picture is a range of the bytes that go with it. */
async function pack({ version = 1, fields, marks, flatten }: SaveOptions): Promise<[string, Uint8Array]> {
  if (fields != null && !isA(fields, 'Object'))
    throw new ViewerError('invalid-edits', '`fields` must be an object of names and values.');
  const files: Uint8Array[] = [];
  const ranges = new Map<unknown, [start: number, end: number]>();
  let length = 0;
  // The engine refuses a later version, whose sources may mean something else.
  const packed: unknown[] | undefined = Array.isArray(marks) && version === 1 ? [...marks] : undefined;
  for (const [index, mark] of (packed ?? []).entries()) {
    const { type, source } = Object(mark) as ImageMark;
    if (type !== 'image') continue;
    if (!ranges.has(source)) {
      const file = await readPicture(source, index);
      files.push(file);
      ranges.set(source, [length, (length += file.length)]);
    }
    packed![index] = { ...(mark as ImageMark), source: ranges.get(source) };
  }
  return [JSON.stringify({ version, fields, marks: packed ?? marks, flatten: Boolean(flatten) }), joinChunks(files)];
}

/** Stored edits may come from anybody, so nothing in them is ever taken for an address or a path. */
async function readPicture(source: unknown, mark: number): Promise<Uint8Array> {
  const refusal = (fault: string): ViewerError => new ViewerError('invalid-edits', `marks[${mark}] ${fault}`, { mark });
  const base64 = typeof source === 'string' ? /^data:[^,]*;base64,/i.test(source) && source : Object(source).base64;
  const isBinary = ArrayBuffer.isView(source) || isA(source, 'Blob', 'File', 'ArrayBuffer');
  if (!isBinary && typeof base64 !== 'string')
    throw refusal('needs `source` to be a data: URL in base64, a Blob or bytes. An address is never fetched.');
  try {
    return (await loadSource(isBinary ? (source as Source) : { base64 })).bytes;
  } catch (cause) {
    throw refusal(`has a \`source\` that cannot be read. ${messageOf(cause)}`);
  }
}
