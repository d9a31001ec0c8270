// One call of download(): its file and its links, each worked out at most once and only if needed.
import { messageOf, ViewerError } from '../api/errors.js';
import { withServerMessage } from '../document/refusal.js';
import { loadSource, type LoadedFile } from '../document/source.js';
import type { Source } from '../api/types.js';
import type { Accepted, Core, NameHints, Plan, Refusal } from './core.js';
import { isSameOrigin, ownLink, webUrl } from './links.js';
import { probe, type Answer } from './probe.js';
import type { DownloadOptions } from './types.js';

export interface CheckedFile extends Accepted {
  bytes: Uint8Array<ArrayBuffer>;
  /** It came as base64, so its own address does not give these bytes. */
  wasEncoded: boolean;
}

const REFUSED: Partial<Record<Refusal, string>> = {
  html: 'a web page, most likely a login page',
  json: 'a JSON answer, most likely an error',
  xml: 'an error in XML',
};

export class Delivery {
  /** The source's own address, if a click can follow it. */
  readonly link: string | undefined;
  readonly plan: Plan;
  /** Why the file could not be fetched, if it is not even known that its link answers. */
  doubt?: ViewerError;
  private readonly answers = new Map<string, Promise<Answer>>();

  constructor(
    readonly core: Core,
    private readonly source: Source,
    readonly options: DownloadOptions,
    private readonly loaded?: LoadedFile,
  ) {
    const { userAgent, publicUrl } = options;
    const hasPublicUrl = typeof publicUrl === 'function' || Boolean(webUrl(publicUrl));
    this.link = ownLink(source, options);
    this.plan = core.plan({ userAgent, link: this.link, hasPublicUrl, isLoaded: Boolean(loaded) });
  }

  /** The bytes, once they are known not to be a login page or an error. */
  readonly file = once(async () => this.check(this.loaded ?? (await loadSource(this.source, this.options))));

  readonly publicUrl = once(async () => {
    const { publicUrl } = this.options;
    try {
      return webUrl(typeof publicUrl === 'function' ? await publicUrl() : publicUrl);
    } catch (cause) {
      // The ways that need no such link may still work.
      console.warn(`publicUrl gave no link: ${messageOf(cause)}`);
      return undefined;
    }
  });

  /** A link for a program that has none of the page's cookies. */
  readonly outsideLink = once(async () => {
    const publicUrl = await this.publicUrl();
    if (publicUrl || !this.link) return publicUrl;
    const answer = await this.ask(this.link, { credentials: 'omit', cache: 'no-store' });
    // If the page could read it and a stranger cannot, it was sent off to a login on another origin.
    return answer === 'other' || (answer === 'unreadable' && this.loaded) ? undefined : this.link;
  });

  /** Like `file`, but gives nothing for a file that only a link can deliver: one too big, or without CORS. */
  async fileIfReadable(): Promise<CheckedFile | undefined> {
    try {
      return await this.file();
    } catch (error) {
      const { code } = error as ViewerError;
      if (code !== 'too-large' && code !== 'network') throw error;
      if (await this.publicUrl()) return undefined;
      if (!this.link) throw error;
      const answer = code === 'too-large' ? 'opaque' : await this.ask(this.link, { mode: 'no-cors' });
      if (answer === 'opaque') return undefined;
      // To a script, a link behind Cross-Origin-Resource-Policy looks just like a dead one.
      if (answer !== 'unreadable' || !navigator.onLine || !(await this.leavesOrigin(this.link))) throw error;
      this.doubt = error as ViewerError;
      return undefined;
    }
  }

  /** What a link leads to. Each question is put to the server once. */
  ask(url: string, request: RequestInit = {}): Promise<Answer> {
    const question = JSON.stringify([url, request]);
    const isFile = (head: Uint8Array): boolean => typeof this.core.inspect(head, this.hints()) !== 'string';
    if (!this.answers.has(question)) this.answers.set(question, probe(url, request, isFile));
    return this.answers.get(question)!;
  }

  /** Whether the bytes are in hand, so that checking them costs nothing. */
  get isLoaded(): boolean {
    return Boolean(this.loaded);
  }

  hints(file: Partial<LoadedFile> = { url: this.link }): NameHints {
    const { filename, defaultName } = this.options;
    // An invoice's number makes a natural name, and the wasm takes only text.
    return [
      String(filename || file.name || ''),
      file.contentDisposition ?? '',
      file.url ?? '',
      file.finalUrl ?? '',
      String(defaultName || ''),
    ];
  }

  private async leavesOrigin(link: string): Promise<boolean> {
    return !isSameOrigin(link) || (await this.ask(link, { redirect: 'manual' })) === 'opaque';
  }

  private async check(file: LoadedFile): Promise<CheckedFile> {
    let { bytes } = file;
    let verdict = this.core.inspect(bytes, this.hints(file));
    if (verdict === 'base64') {
      bytes = this.core.decodeBase64!(bytes) as Uint8Array<ArrayBuffer>;
      verdict = this.core.inspect(bytes, this.hints(file));
    }
    if (verdict === 'json') throw await withServerMessage(refusalError(verdict), bytes);
    if (typeof verdict === 'string') throw refusalError(verdict);
    return { ...verdict, bytes, wasEncoded: bytes !== file.bytes };
  }
}

function refusalError(refusal: Refusal): ViewerError {
  if (refusal === 'empty')
    return new ViewerError('empty', 'The file is empty, so it was not saved. Check that the server sends its content.');
  if (refusal === 'garbled') {
    const advice =
      "The file was read as text, which ruined it, so it was not saved. Request it with responseType: 'blob'.";
    return new ViewerError('not-a-document', advice, { received: 'unknown' });
  }
  const message = `What came in place of the file is ${REFUSED[refusal] ?? 'plain text'}, so it was not saved. Sign in again, or check the address.`;
  return new ViewerError('not-a-document', message, { received: refusal === 'base64' ? 'unknown' : refusal });
}

function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= work());
}
