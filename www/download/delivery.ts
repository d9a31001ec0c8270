// One call of download(): its file and its links, each worked out at most once and only if needed.
import { messageOf, ViewerError } from '../api/errors.js';
import { unlessStalled } from '../assets/stalls.js';
import { withServerMessage } from '../document/refusal.js';
import { loadSource, type LoadedFile } from '../document/source.js';
import type { Source } from '../api/types.js';
import type { Accepted, Core, NameHints, Plan, Refusal } from './core.js';
import { isSameOrigin, ownLink, webUrl, type OutsideLink } from './links.js';
import { probe, type Answer } from './probe.js';
import type { Pictures } from './guide/content.js';
import type { DownloadOptions } from './types.js';

/** How long a server may hold up a download. A tap's permission for one runs out after about five seconds. */
export const TAP_MS = 2500;

export interface CheckedFile extends Accepted {
  bytes: Uint8Array<ArrayBuffer>;
  /** It came as base64, so its own address does not give these bytes. */
  wasEncoded: boolean;
}

/** What a viewer knows beyond the public options. */
export interface FromViewer {
  /** The source's content. */
  loaded?: LoadedFile;
  /** Set for a copy that was made in the page, which the Download button would not give. */
  isCopy?: boolean;
  /** Set for a file with the reader's edits, which another browser would not have. */
  isEdited?: boolean;
  /** The file that this one was taken from, such as a ZIP. Its link is offered if this one has none. */
  container?: { source: Source; options: DownloadOptions; loaded?: LoadedFile };
  pictures?: () => Promise<Pictures>;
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
  private makingPublicUrl?: Promise<OutsideLink>;
  private readonly answers = new Map<string, Promise<Answer>>();

  constructor(
    readonly core: Core,
    private readonly source: Source,
    readonly options: DownloadOptions,
    readonly fromViewer: FromViewer = {},
  ) {
    const { userAgent, publicUrl } = options;
    const hasPublicUrl = typeof publicUrl === 'function' || Boolean(webUrl(publicUrl));
    this.link = ownLink(source, options);
    this.plan = core.plan({ userAgent, link: this.link, hasPublicUrl, isLoaded: this.isLoaded });
  }

  /** The bytes, once they are known not to be a login page or an error. */
  readonly file = once(async () => this.check(this.fromViewer.loaded ?? (await loadSource(this.source, this.options))));

  /** Calls the host's function once, and again only after it has failed. */
  publicUrl(): Promise<OutsideLink> {
    const { publicUrl, stallTimeout } = this.options;
    const make = async (): Promise<unknown> => (typeof publicUrl === 'function' ? publicUrl() : publicUrl);
    return (this.makingPublicUrl ??= unlessStalled(make(), { stallTimeout }).then(
      (address) => ({ url: webUrl(address), outcome: webUrl(address) ? 'public' : 'none' }),
      (cause) => {
        // The ways that need no such link may still work.
        console.warn(`publicUrl gave no link: ${messageOf(cause)}`);
        this.makingPublicUrl = undefined;
        return { outcome: 'unknown' };
      },
    ));
  }

  /** Like `file`, but gives nothing for a file that only a link can deliver: one too big, or without CORS. */
  async fileIfReadable(): Promise<CheckedFile | undefined> {
    try {
      return await this.file();
    } catch (error) {
      const { code } = error as ViewerError;
      if (code !== 'too-large' && code !== 'network') throw error;
      if ((await this.publicUrl()).url) return undefined;
      if (!this.link) throw error;
      const answer = code === 'too-large' ? 'opaque' : await this.ask(this.link, { mode: 'no-cors' });
      if (answer === 'opaque') return undefined;
      // To a script, a link behind Cross-Origin-Resource-Policy looks just like a dead one.
      if (answer !== 'unreadable' || !navigator.onLine || !(await this.leavesOrigin(this.link))) throw error;
      this.doubt = error as ViewerError;
      return undefined;
    }
  }

  probe(url: string, init: RequestInit, stallTimeout?: number): Promise<Answer> {
    return probe(url, init, stallTimeout, (head) => typeof this.core.inspect(head, this.hints()) !== 'string');
  }

  /** What a link leads to, as far as a tap can wait. Each question is put to the server once. */
  ask(url: string, init: RequestInit = {}): Promise<Answer> {
    const question = JSON.stringify([url, init]);
    if (!this.answers.has(question)) this.answers.set(question, this.probe(url, init, TAP_MS));
    return this.answers.get(question)!;
  }

  /** The name to save under. The extension is detected from the bytes, if they can be had. */
  async filename(link?: string): Promise<string> {
    return (await this.fileIfReadable())?.filename ?? this.core.name(this.hints({ url: link }));
  }

  /** Whether the bytes are in memory, so that checking them costs nothing. */
  get isLoaded(): boolean {
    return Boolean(this.fromViewer.loaded);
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
