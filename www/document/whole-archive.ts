// The invoices and the PDF copy of an archive, which cover all of its files and not only the one that is shown.
import { abortError, ViewerError } from '../api/errors.js';
import type { Attachment, Doc, FoundInvoice, Invoice, InvoicesOptions, OpenOptions, PdfOptions } from '../api/types.js';
import { writeDraft } from '../engine/draft.js';
import { withEngine } from '../engine/engine.js';
import type { Handle } from '../engine/handle.js';

export interface Member extends Attachment {
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
}

/** How to open a file of the archive. */
export interface Opener {
  open(bytes: Uint8Array<ArrayBuffer>, options?: OpenOptions): Promise<Doc>;
  handleOf(doc: Doc): Handle;
}

/** A file of the archive that opened as a document. */
interface Read {
  member: Member;
  format: Doc['format'];
  pages: number;
  invoices: Invoice[];
  /** The pages that may hold another invoice, which could not be read. */
  unreadPages: number[];
}

/** Failures that are a file's own. Any other, such as a lost connection, fails the whole call. */
const FILE_FAULTS = ['damaged', 'too-large', 'password-required', 'password-wrong'];
/** Files that are not read, and may hold an invoice. */
const UNREAD_KINDS = ['image', 'zip', 'mail', 'archive', 'office'];

/** A copy may lack the total, as a photo of an older invoice does. Two totals that differ are both reported. */
const isCopyOf = (one: Invoice, other: Invoice): boolean =>
  one.key !== null && one.key === other.key && (one.total === null || one.total === other.total);

export class WholeArchive {
  private readonly read = new Map<Member, Read | undefined>();

  /** `others` are in the order in which a copy of an invoice is preferred. */
  constructor(
    private readonly doc: Doc,
    private readonly shown: Member,
    private readonly others: Member[],
    private readonly opener: Opener,
  ) {}

  /** Each invoice once, even if it came as PDF, OFD and XML. */
  async invoices({ signal, onProgress }: InvoicesOptions): Promise<FoundInvoice[]> {
    const found: FoundInvoice[] = [];
    for (const { member, invoices, unreadPages } of await this.readAll(signal, onProgress)) {
      const added = invoices.filter((invoice) => !found.some((known) => isCopyOf(invoice, known)));
      found.push(...added.map((invoice) => ({ ...invoice, pathInArchive: member.name })));
      for (const page of unreadPages)
        this.warn(member, 'unsupported', `What may be an invoice on page ${page} could not be read.`);
    }
    return found;
  }

  /** `undefined` if the file that is shown is all there is to write. */
  async toPdf({ signal, onProgress, watermark }: PdfOptions): Promise<Blob | undefined> {
    if (this.others.length === 0) return undefined;
    const files = withoutCopies(await this.readAll(signal));
    if (files.length === 1) return undefined;
    const total = files.reduce((sum, { pages }) => sum + pages, 0);
    const text = String(watermark ?? '').trim();
    return writeDraft(withEngine, async ({ id, engine, append }) => {
      await engine.call({ name: 'start_pdf', args: [id] });
      let loaded = 0;
      for (const { member, pages } of files) {
        await this.withDocument(member, async (doc) => {
          for (let page = 0; page < pages; page++) {
            append(await this.opener.handleOf(doc).call('write_page', [page, id, text], { signal, retry: !loaded }));
            onProgress?.({ loaded: ++loaded, total });
          }
        }).catch((error) => {
          // A copy that lacks a page in silence would be worse than none.
          throw FILE_FAULTS.includes(error.code)
            ? new ViewerError(error.code, `${member.name}: ${error.message}`)
            : error;
        });
      }
      append(await this.opener.handleOf(this.doc).call('finish_pdf', [id], { signal }));
    });
  }

  /** Each file is read once, so a call that was cancelled goes on where it stopped. Progress counts files. */
  private async readAll(signal?: AbortSignal, onProgress?: InvoicesOptions['onProgress']): Promise<Read[]> {
    const members = [this.shown, ...this.others];
    for (const [index, member] of members.entries()) {
      if (signal?.aborted) throw abortError();
      if (!this.read.has(member)) this.read.set(member, await this.readOne(member, signal));
      onProgress?.({ loaded: index + 1, total: members.length });
    }
    return members.flatMap((member) => this.read.get(member) ?? []);
  }

  private async readOne(member: Member, signal?: AbortSignal): Promise<Read | undefined> {
    try {
      return await this.withDocument(member, async (doc) => {
        const invoices = await doc.invoices({ signal, shownOnly: true });
        const { value: unread } = await this.opener.handleOf(doc).call('unread_places', [], { signal });
        const unreadPages = unread.map(({ place }) => place.page);
        return { member, format: doc.format, pages: doc.numPages, invoices, unreadPages };
      });
    } catch (error) {
      const { code, received, message } = error as ViewerError;
      if (member === this.shown) throw error;
      if (FILE_FAULTS.includes(code) || code === 'empty') this.warn(member, 'damaged', `It is left out. ${message}`);
      else if (code !== 'not-a-document') throw error;
      else if (UNREAD_KINDS.includes(received!)) this.warn(member, 'unsupported', `It is left out. ${message}`);
      return undefined;
    }
  }

  private async withDocument<T>(member: Member, work: (doc: Doc) => Promise<T>): Promise<T> {
    if (member === this.shown) return work(this.doc);
    const doc = await this.opener.open(await member.bytes(), {
      signal: undefined,
      onWarning: ({ code, message }) => this.warn(member, code, message),
    });
    return work(doc).finally(doc.close);
  }

  private warn({ name }: Member, code: Doc['warnings'][number]['code'], message: string): void {
    this.opener.handleOf(this.doc).report([{ code, message: `${name}: ${message}` }]);
  }
}

/**
 * Drops a file whose invoices all came before in another format, or in a file of the very same size. Other files with
 * one number stay, since they may be the pages of one invoice.
 */
function withoutCopies(files: Read[]): Read[] {
  const kept: Read[] = [];
  for (const file of files) {
    const isTwin = (other: Read): boolean => other.format !== file.format || other.member.size === file.member.size;
    const isKnown = (invoice: Invoice): boolean =>
      kept.some((other) => isTwin(other) && other.invoices.some((known) => isCopyOf(invoice, known)));
    const isCopy = file.invoices.length > 0 && file.unreadPages.length === 0 && file.invoices.every(isKnown);
    if (!isCopy) kept.push(file);
  }
  return kept;
}
