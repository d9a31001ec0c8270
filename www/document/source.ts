import { abortError, messageOf, ViewerError } from '../api/errors.js';
import type { LoadOptions, Source } from '../api/types.js';

export const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** A file's bytes as they were delivered, with what its source said about it. */
export interface LoadedFile {
  /** Our own copy: the caller may reuse the buffer that it came from. */
  bytes: Uint8Array<ArrayBuffer>;
  /** The absolute address that was asked for. */
  url?: string;
  contentDisposition?: string;
  /** The name of a `File`. */
  name?: string;
}

/** Reads any source to its end. */
export async function loadSource(source: Source, options: LoadOptions = {}): Promise<LoadedFile> {
  const { signal } = options;
  try {
    if (signal?.aborted) throw abortError();
    const file = await read(source, options);
    if (signal?.aborted) throw abortError();
    if (file.bytes.length === 0)
      throw new ViewerError('empty', 'The file is empty. Check that the server sends its content.');
    options.onProgress?.({ loaded: file.bytes.length, total: file.bytes.length });
    return file;
  } catch (error) {
    throw signal?.aborted ? abortError() : error;
  }
}

/** Tells built-in types apart even when they come from another frame, where `instanceof` fails. */
function isA<T>(value: unknown, ...names: string[]): value is T {
  return names.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));
}

async function read(source: Source, options: LoadOptions): Promise<LoadedFile> {
  // A PDF or OFD in bare base64, or a Blob set as `src`. Fetching the first would put the invoice in the server's log.
  if (typeof source === 'string' && /^(\[object |(JVBER|UEsDB)[\w+/\s-]{99})/.test(source)) {
    throw new ViewerError('not-a-document', 'The source is not a URL. Pass a Blob, buffer or { base64 } as `data`.', {
      received: 'unknown',
    });
  }
  if (typeof source === 'string' || isA<URL | Request>(source, 'URL', 'Request')) return request(source, options);
  if (isA<Response>(source, 'Response')) return readResponse(source, source.url, options);
  if (isA<Blob>(source, 'Blob', 'File')) {
    checkSize(source.size);
    return { bytes: (await readResponse(new Response(source), '', options)).bytes, name: (source as File).name };
  }
  if (ArrayBuffer.isView(source)) return copyOf(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  if (isA<ArrayBuffer>(source, 'ArrayBuffer', 'SharedArrayBuffer')) return copyOf(new Uint8Array(source));
  if (typeof source?.base64 === 'string') return { bytes: decodeBase64(source.base64) };
  throw new ViewerError('not-a-document', 'Pass a URL, Request, Response, Blob, buffer or { base64 } as the source.', {
    received: 'unknown',
  });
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

function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new ViewerError(
      'too-large',
      'The file is over the limit of 256 MB. Download it and open it in another program.',
    );
  }
}

async function request(source: string | URL | Request, options: LoadOptions): Promise<LoadedFile> {
  let prepared: Request;
  let response: Response;
  try {
    const input = isA<Request>(source, 'Request') ? source.clone() : String(source);
    prepared = new Request(input, options.withCredentials ? { credentials: 'include' } : {});
    for (const [name, value] of Object.entries(options.httpHeaders ?? {}))
      if (value !== undefined && value !== null) prepared.headers.set(name, value);
    response = await fetch(prepared, options.signal && { signal: options.signal });
  } catch (cause) {
    if ((cause as Error).name === 'AbortError') throw abortError();
    throw networkError(cause);
  }
  return readResponse(response, prepared.url, options);
}

function networkError(cause: unknown): ViewerError {
  const advice = 'Check the address and the connection. A file on another origin needs CORS headers.';
  return new ViewerError('network', `The file could not be fetched (${messageOf(cause)}). ${advice}`);
}

async function readResponse(response: Response, url: string, options: LoadOptions): Promise<LoadedFile> {
  const { status, headers } = response;
  if (!response.ok) {
    const advice = status === 401 || status === 403 ? 'Sign in again, or pass credentials.' : 'Check the address.';
    throw new ViewerError('http', `The server answered ${status} in place of the file. ${advice}`, { status });
  }
  try {
    const bytes = await readBody(response, options);
    return { bytes, url: url || undefined, contentDisposition: headers.get('content-disposition') ?? undefined };
  } catch (cause) {
    throw cause instanceof ViewerError ? cause : networkError(cause);
  }
}

async function readBody(response: Response, { signal, onProgress }: LoadOptions): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const stop = (): void => void reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', stop);
  const stated = Number(response.headers.get('content-length'));
  const total = response.headers.get('content-encoding') ? 0 : stated;
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  try {
    checkSize(stated);
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      checkSize((loaded += next.value.length));
      // A compressed body outgrows its stated length, and another origin does not say that it is compressed.
      if (loaded !== total) onProgress?.({ loaded, total: loaded < total ? total : undefined });
    }
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
  const bytes = new Uint8Array(loaded);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
