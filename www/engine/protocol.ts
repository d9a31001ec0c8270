// What the page and the worker say to each other. tests/api/protocol.test.js holds `Exports` to the Rust side.
import type { ErrorCode, ErrorDetails } from '../api/errors.js';
import type * as api from '../api/types.js';
import type { EntryMark, LedgerSheet, Refusal, Tally } from './generated-types.js';

/** A part of a tile that is not bare paper. */
export type Patch = [x: number, y: number, width: number, height: number];

export interface Summary {
  format: api.Doc['format'];
  pages: number;
  firstSize: api.Size;
}

/** What a call gives for input that its caller may have got wrong. */
type Checked<Value, Fault> = { Ok: Value } | { Err: Fault };

interface SaveRefusal {
  code: ErrorCode;
  message: string;
  culprit: ErrorDetails | null;
}

/** A ZIP has no pages of its own. */
export interface ArchiveSummary {
  format: 'zip';
}

/**
 * The engine's exports, each with the value of its answer. Numbers and booleans are the export's own arguments, and
 * text and bytes are handed over before it, in their order. Pages count from 0.
 */
export interface Exports {
  open(id: number, file: Uint8Array, password: string, accept?: string): Summary | ArchiveSummary;
  open_partial(id: number, length: number, password: string): Summary;
  add_piece(id: number, start: number, bytes: Uint8Array): null;
  close(id: number): null;
  page_size(id: number, page: number): api.Size;
  page_sizes(id: number): api.Size[];

  tile(
    id: number,
    page: number,
    purpose: number,
    scale: number,
    turns: number,
    x: number,
    y: number,
    width: number,
    height: number,
    watermark: string,
  ): null;
  ink(
    id: number,
    page: number,
    purpose: number,
    scale: number,
    turns: number,
    x: number,
    y: number,
    width: number,
    height: number,
    watermark: string,
  ): Patch[];
  rehearse(
    id: number,
    page: number,
    purpose: number,
    scale: number,
    turns: number,
    x: number,
    y: number,
    width: number,
    height: number,
    watermark: string,
  ): null;
  picture(
    id: number,
    page: number,
    purpose: number,
    scale: number,
    turns: number,
    width: number,
    height: number,
    jpeg: boolean,
    watermark: string,
  ): null;

  text(id: number, page: number): string;
  text_lines(id: number, page: number): api.TextSpan[][];
  find(id: number, page: number, query: string): api.Rect[][];
  fonts(id: number, page: number): api.FontUse[];
  links(id: number, page: number): api.Link[];
  notes(id: number, page: number): api.Note[];
  outline(id: number): api.Bookmark[];
  attachments(id: number): Omit<api.Attachment, 'bytes'>[];
  attachment(id: number, index: number): null;
  archive_entries(id: number): { entries: Omit<api.Attachment, 'bytes'>[]; candidates: number[] };
  archive_entry(id: number, index: number): null;

  invoice(id: number, mayRecognize: boolean): api.Invoice | null;
  read_invoices(id: number): number;
  invoices(id: number): api.Invoice[];
  itineraries(id: number): api.Itinerary[];
  unread_places(id: number): api.Unread[];
  signatures(id: number, roots: string): api.Signature[];
  looks_signed(id: number): boolean;

  fields(id: number): api.FormField[];
  editability(id: number): api.Editability;
  /** Gives the length of the file that its bytes follow, which is 0 if they are the whole file. */
  save(id: number, edits: string, pictures: Uint8Array): Checked<number, SaveRefusal>;

  start_pdf(draft: number): null;
  write_page(id: number, page: number, draft: number, watermark: string): null;
  finish_pdf(id: number, draft: number): null;
  start_sheets(
    draft: number,
    perSheet: number,
    cutLines: boolean,
    margin: number,
    copies: number,
    share: number,
    shares: number,
  ): null;
  write_piece(
    id: number,
    page: number,
    draft: number,
    rank: number,
    isTicket: boolean,
    continues: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): null;
  hand_over_share(draft: number): object;
  adopt_share(draft: number, handover: string): null;
  finish_sheets(draft: number): null;
  discard_draft(draft: number): null;
  own_bytes(file: Uint8Array): null;

  tally(entries: string, rules: string, language: string): Tally;
  ledger_sheets(entries: string, rules: string, language: string): LedgerSheet[];
  ledger_csv(entries: string, rules: string, language: string): null;
  rename_files(files: string, template: string): Checked<string[], string>;
  correct_invoice(correction: string, language: string): Checked<api.Invoice, Refusal>;
  check_invoice(invoice: string, rules: string, language: string): Checked<EntryMark[], string>;

  provide(need: string, answer?: Uint8Array): null;
  forget_failures(): null;
  set_device_fonts(allowed: boolean): null;
  set_recognition(isOn: boolean): null;
  picture_to_recognize(id: number, page: number, picture: number): [width: number, height: number];
  register_font(names: string, file: Uint8Array): null;
}

/** The exports, and what the worker does itself. */
export interface Calls extends Exports {
  /** Hands over a part before the engine asks for it. */
  part(number: number, module: Uint8Array): null;
}

export type CallName = keyof Calls;
export type ArgumentsOf<Name extends CallName> = Parameters<Calls[Name]>;
export type ValueOf<Name extends CallName> = ReturnType<Calls[Name]>;

export interface CallOf<Name extends CallName> {
  name: Name;
  args: ArgumentsOf<Name>;
  /** A buffer that the page has finished with. Filling it again is quicker than making a new one. */
  spare?: ArrayBuffer;
}

export type Call = { [Name in CallName]: CallOf<Name> }[CallName];

export interface Start {
  core: ArrayBuffer;
  /** Where the core came from. */
  url: string;
  /** The addresses of the parts that load on demand, by number. */
  parts: string[];
}

export type ToWorker = Start | Call;

/** The engine's answer: a value, an error, or the things that it needs before it can give either. */
export interface Answer<T = unknown> {
  value: T;
  warnings?: api.Warning[];
  needs?: string[];
  /** The ranges that it needs of a file that it holds in part. */
  lacking?: [start: number, end: number][];
  error?: ErrorDetails & { code: ErrorCode; message: string };
  bytes: Uint8Array<ArrayBuffer>;
  /** The size of the wasm memory. */
  memory: number;
}

/** Why an engine cannot go on. */
export type Crash =
  { crash: 'start' | 'memory' | 'trap'; detail: string } | { crash: 'file'; detail: string; url: string };

/**
 * `isRunning` says that the worker's script has loaded, and `isPainting` that its first tile has all its fonts.
 * `fetching` is a part's address, and null once it is here.
 */
export type FromWorker = Answer | Crash | { isRunning: true } | { isPainting: true } | { fetching: string | null };
