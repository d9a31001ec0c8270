// A command marks each file that it writes, so that a later run can tell its own output from anything else.
// Each mark is a comment, which a program that edits the file drops or displaces.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

export type OutputKind = 'png' | 'jpeg' | 'copy' | 'sheets' | 'xlsx' | 'csv';

interface Mark {
  add(bytes: Buffer): Buffer;
  /** Given both ends of a file, as Latin-1 text. */
  isIn(head: string, tail: string): boolean;
}

const NAME = 'fapiao-viewer';
const END_BYTES = 1024;

function inserted(bytes: Buffer, at: number, text: string): Buffer {
  return Buffer.concat([bytes.subarray(0, at), Buffer.from(text, 'latin1'), bytes.subarray(at)]);
}

/** A comment at a fixed offset. */
const atOffset = (offset: number, comment: string): Mark => ({
  add: (bytes) => inserted(bytes, offset, comment),
  isIn: (head) => head.startsWith(comment, offset),
});

/** A comment before the last `startxref`, where it moves no object. */
const inPdf = (command: string): Mark => ({
  add: (bytes) => inserted(bytes, bytes.lastIndexOf('startxref'), `%${NAME} ${command}\n`),
  isIn: (_, tail) => new RegExp(`%${NAME} ${command}\\nstartxref\\s+\\d+\\s+%%EOF\\s*$`).test(tail),
});

const ZIP_COMMENT = `${String.fromCharCode(NAME.length)}\0${NAME}`;

const MARKS: Record<OutputKind, Mark> = {
  // A tEXt chunk, with its length and CRC, after IHDR.
  png: atOffset(33, `\0\0\0\x16tEXtSoftware\0${NAME}\x26\x95\xc9\x12`),
  // A COM segment after the JFIF header.
  jpeg: atOffset(20, `\xff\xfe\0\x0f${NAME}`),
  copy: inPdf('convert'),
  sheets: inPdf('merge'),
  // A ZIP ends in the length of its comment.
  xlsx: {
    add: (bytes) => Buffer.concat([bytes.subarray(0, -2), Buffer.from(ZIP_COMMENT, 'latin1')]),
    isIn: (_, tail) => tail.endsWith(ZIP_COMMENT),
  },
  // CSV has no comments, so a ledger is known by its headings.
  csv: {
    add: (bytes) => bytes,
    isIn: (head) => /^\ufeff(文件,.*,数字签名|File,.*,Signature)[,\r\n]/.test(Buffer.from(head, 'latin1').toString()),
  },
};

export const withMark = (bytes: Buffer, kind: OutputKind): Buffer => MARKS[kind].add(bytes);

/** Whether a regular file has the mark of this kind. Throws if it cannot be read. */
export function hasMark(path: string, kind: OutputKind): boolean {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(END_BYTES);
    const readAt = (at: number): string => buffer.toString('latin1', 0, readSync(file, buffer, 0, END_BYTES, at));
    return MARKS[kind].isIn(readAt(0), readAt(Math.max(0, fstatSync(file).size - END_BYTES)));
  } finally {
    closeSync(file);
  }
}
