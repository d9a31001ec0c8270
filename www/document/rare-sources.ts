// Sources that are met seldom, and most often by mistake. Loads when one is.
import { ViewerError } from '../api/errors.js';

const ADVICE = 'Pass a URL, Request, Response, Blob, buffer or { base64 } as the source.';
/** A PDF's or an archive's last record is within this many bytes of its end. */
const TAIL_BYTES = 1024;

export interface Content {
  /** A Blob or a buffer. */
  data: unknown;
  contentDisposition?: string;
}

function refusal(message: string): ViewerError {
  return new ViewerError('not-a-document', message, { received: 'unknown' });
}

/** The content of a string that is no address, of a server's parsed JSON, or of an axios response. */
export function contentOf(source: unknown): Content {
  if (typeof source === 'string') return { data: bytesOfText(source) };
  const { data, headers, config } = Object(source);
  const isBinary = ArrayBuffer.isView(data) || /Blob|File|ArrayBuffer/.test(Object.prototype.toString.call(data));
  const contentDisposition = headers?.['content-disposition'];
  if (isBinary) return { data, contentDisposition };
  if (config && headers) return { ...contentOf(data), contentDisposition };
  const isAnswer = Object.keys(Object(source)).some((key) =>
    /(code|msg|message|status|success|data|result)$/i.test(key),
  );
  if (!isAnswer) throw refusal(ADVICE);
  try {
    return { data: new TextEncoder().encode(JSON.stringify(source)) };
  } catch {
    throw refusal(ADVICE);
  }
}

/** Base64 and JSON stay as they are, since the engine takes the file out of them. */
function bytesOfText(text: string): Uint8Array {
  if (text.startsWith('[object '))
    throw refusal(`The source is the text "${text.slice(0, 40)}". Set it as \`data\`, not as an attribute.`);
  // What a Uint8Array becomes in an attribute.
  if (/^\d+,\d+,/.test(text)) return Uint8Array.from(text.split(','), Number);
  const isOneByteEach = !/^\s*[[{<]|[\u0100-\uffff]/.test(text);
  if (!isOneByteEach) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Refuses a reply of status 206 unless it is the whole file after all. */
export function checkWhole({ headers }: Response, bytes: Uint8Array): void {
  const total = /\/(\d+)/.exec(headers.get('content-range') ?? '')?.[1];
  const text = (part: Uint8Array): string => String.fromCharCode(...part);
  // Another origin hides the header unless it is exposed.
  const isWhole = total
    ? bytes.length >= Number(total)
    : /^(%PDF|PK)/.test(text(bytes.subarray(0, 4))) &&
      ['%%EOF', 'PK\x05\x06'].some((end) => text(bytes.subarray(-TAIL_BYTES)).includes(end));
  if (isWhole) return;
  const message = 'The server sent only a part of the file (status 206). Ask for it with no Range header.';
  throw new ViewerError('http', message, { status: 206 });
}

/** Why no request could be made of a source. */
export function whyUnsent(source: unknown, headers: [string, string][], cause: Error): ViewerError {
  if ((source as Request).bodyUsed) return refusal('This Request has been sent already. Pass a new one, or a clone.');
  // The value is left out of the message, since it may be a token.
  const [name] = headers.find((pair) => /[\u0100-\uffff]/.test(pair.join())) ?? [];
  const message = name
    ? `The header ${name} has characters outside Latin-1, which HTTP cannot carry. Use encodeURIComponent.`
    : `The address or a header is not valid (${cause.message}).`;
  return new ViewerError('network', message);
}
