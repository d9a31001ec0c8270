import { abortError, messageOf, ViewerError } from '../api/errors.js';
import type { Source } from '../api/types.js';
import { lazily } from '../assets/lazily.js';
import { isNode } from '../assets/platform.js';
import { checkSize, fetchFile, readBody, isBusy, type FetchOptions } from './body.js';
import { headerPairs } from './headers.js';
import type { PartialFile } from './ranges/partial-file.js';
import { withServerMessage } from './refusal.js';

export { MAX_FILE_BYTES } from './body.js';

/** Text that is a file or a server's answer. To request it would put the invoice in the server's log. */
const CONTENT = [
  /%PDF-\d\.\d\s|^PK\W\W.\0/,
  // A web page, JSON, and what a Blob or a Uint8Array becomes in an attribute.
  /^\s*(<[!?\w]|{\s*"|\[\s*[{"]|\[object |(\d+,){20})/,
  // Base64: of a PDF, an archive, XML or a picture, or too long to be anything else.
  /^[\s"]*((JVBER|UEsDB|PD94|77u\/|iVBOR|\/9j\/)[\w+/\s\\%-]{99}|\w[\w+/\s-]{1999})/,
];

/** A file's bytes as they were delivered, with what its source said about it. */
export interface LoadedFile {
  /** Our own copy: the caller may reuse the buffer that it came from. */
  bytes: Uint8Array<ArrayBuffer>;
  /** The absolute address that was asked for. */
  url?: string;
  /** Where a redirect led. */
  finalUrl?: string;
  contentDisposition?: string;
  /** The name of a `File`. */
  name?: string;
  /** Present if the file is read by ranges. */
  partial?: PartialFile;
}

export interface ReadOptions extends FetchOptions {
  /** May take over the reading of a response, and stop before its end. */
  readStart?(response: Response, request: Request, options: FetchOptions): Promise<LoadedFile> | undefined;
}

/** Reads any source to its end. */
export async function loadSource(source: Source, options: ReadOptions = {}): Promise<LoadedFile> {
  const { signal } = options;
  try {
    if (signal?.aborted) throw abortError();
    const file = await read(source, options);
    if (signal?.aborted) throw abortError();
    if (file.bytes.length === 0)
      throw new ViewerError('empty', 'The file is empty. Check that the server sends its content.');
    if (!file.partial) options.onProgress?.({ loaded: file.bytes.length, total: file.bytes.length });
    return file;
  } catch (error) {
    throw signal?.aborted ? abortError() : error;
  }
}

/** Tells built-in types apart even when they come from another frame, where `instanceof` fails. */
export function isA<T>(value: unknown, ...names: string[]): value is T {
  return names.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));
}

/** Whether a source is something to request, rather than content. */
export function isAddress(source: unknown): source is string | URL | Request {
  if (typeof source !== 'string') return isA(source, 'URL', 'Request');
  return source.startsWith('data:') || !CONTENT.some((sign) => sign.test(source.slice(0, 2048)));
}

const rareSources = (): Promise<typeof import('./rare-sources.js')> => lazily(import('./rare-sources.js'));

async function read(source: Source, options: ReadOptions): Promise<LoadedFile> {
  // Not fetched, since a page's connect-src policy seldom allows it.
  if (typeof source === 'string' && /^data:[^,]*;base64,[^%]*$/.test(source)) return { bytes: decodeBase64(source) };
  if (isAddress(source)) return request(source, options);
  if (isA<Response>(source, 'Response')) return readResponse(source, source.url, options);
  if (isA<Blob>(source, 'Blob', 'File')) {
    checkSize(source.size);
    return { bytes: (await readResponse(new Response(source), '', options)).bytes, name: (source as File).name };
  }
  if (ArrayBuffer.isView(source)) return copyOf(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  if (isA<ArrayBuffer>(source, 'ArrayBuffer', 'SharedArrayBuffer')) return copyOf(new Uint8Array(source));
  if (typeof source?.base64 === 'string') return { bytes: decodeBase64(source.base64) };
  const { data, contentDisposition } = (await rareSources()).contentOf(source);
  return { ...(await read(data as Source, options)), contentDisposition };
}

function copyOf(bytes: Uint8Array): LoadedFile {
  checkSize(bytes.length);
  return { bytes: bytes.slice() };
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  checkSize(text.length * 0.73);
  let binary: string;
  try {
    binary = atob(
      text
        .replace(/^\s*data:[^,]*,/, '')
        .replace(/-/g, '+')
        .replace(/_/g, '/'),
    );
  } catch {
    throw new ViewerError('not-a-document', 'The base64 text is not valid. Pass it whole, as the server sent it.', {
      received: 'unknown',
    });
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

async function request(source: string | URL | Request, options: ReadOptions): Promise<LoadedFile> {
  if (isNode && !/^\s*(https?|data|blob):/i.test((source as Request).url ?? source)) {
    const message = 'In Node an address must start with http: or https:. For a file path, pass `await readFile(path)`.';
    throw new ViewerError('network', message);
  }
  let prepared: Request;
  try {
    prepared = prepare(source, options);
  } catch (cause) {
    throw (await rareSources()).whyUnsent(source, headerPairs(options.httpHeaders), cause as Error);
  }
  const shared = { ...options, signal: options.signal ?? (source as Request).signal };
  const response = await fetchFile(prepared, shared).catch((cause) => {
    throw networkError(cause, prepared.url);
  });
  return readResponse(response, prepared.url, shared, () => options.readStart?.(response, prepared, shared));
}

function prepare(source: string | URL | Request, { httpHeaders, withCredentials }: FetchOptions): Request {
  const given = isA<Request>(source, 'Request') ? source.clone() : undefined;
  const prepared = new Request(given ?? String(source), {
    credentials: withCredentials ? 'include' : undefined,
    // Any other setting resets these two.
    referrer: given?.referrer,
    referrerPolicy: given?.referrerPolicy,
  });
  new Headers(headerPairs(httpHeaders)).forEach((value, name) => prepared.headers.set(name, value));
  return prepared;
}

function networkError(cause: unknown, url: string): ViewerError {
  if (cause instanceof ViewerError) return cause;
  const advice = url.startsWith('http')
    ? 'Check the address and the connection. A file on another origin needs CORS headers.'
    : 'Check the address.';
  return new ViewerError('network', `The file could not be fetched (${messageOf(cause)}). ${advice}`);
}

async function readResponse(
  response: Response,
  url: string,
  options: FetchOptions,
  readStart?: () => Promise<LoadedFile> | undefined,
): Promise<LoadedFile> {
  const { status, headers } = response;
  if (!response.ok) {
    const advice =
      status === 401 || status === 403
        ? 'Sign in again, or pass credentials.'
        : isBusy(response)
          ? 'Try again later.'
          : 'Check the address.';
    const error = new ViewerError('http', `The server answered ${status} in place of the file. ${advice}`, { status });
    throw await withServerMessage(error, response);
  }
  if (response.bodyUsed || response.body?.locked) {
    const message = 'This Response has been read already. Pass a clone of it, or what was read.';
    throw new ViewerError('not-a-document', message, { received: 'unknown' });
  }
  const body = await (readStart?.() ?? readBody(response, options).then((bytes) => ({ bytes }))).catch((cause) => {
    throw networkError(cause, url);
  });
  if (status === 206) (await rareSources()).checkWhole(response, body.bytes);
  return {
    ...body,
    url: url || undefined,
    finalUrl: response.redirected ? response.url : undefined,
    contentDisposition: headers.get('content-disposition') ?? undefined,
  };
}
