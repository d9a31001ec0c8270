import type { Editability, FormField, SaveOptions } from './editing.js';
import type { Invoice, Rect } from './generated-types.js';
import type { Signature, SignatureOptions } from './signature.js';

export type * from './editing.js';
export type * from './generated-types.js';
export type * from './signature.js';

/** Anything that a document can be read from. A string is a URL, unless it is plainly a file's content. */
export type Source = string | URL | Request | Response | Blob | ArrayBuffer | ArrayBufferView | { base64: string };

/** Bytes received so far. `total` is absent when the server does not say. */
export interface Progress {
  loaded: number;
  total?: number;
}

/** In any form that `fetch` takes. A header with no value is left out. */
export type HttpHeaders = Record<string, string> | Headers | Iterable<readonly string[]>;

export interface LoadOptions {
  httpHeaders?: HttpHeaders;
  /** Send cookies to another origin too. */
  withCredentials?: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Milliseconds without a byte after which a request fails with `timeout`. Overrides the setting of that name. */
  stallTimeout?: number;
  /** Called when a request has brought no byte for five seconds. */
  onStall?: () => void;
}

/** What may be delivered in place of a PDF or OFD file: an invoice's XML, a photo or scan, or an archive. */
export type Delivery = 'xml' | 'image' | 'zip';

export interface OpenOptions extends LoadOptions {
  /** Which of them to open; all by default. The others are refused with `not-a-document`. */
  accept?: readonly Delivery[];
  password?: string;
  /** Lets a large PDF be read by Range requests, page by page. The document then needs the network while it is open. */
  ranges?: boolean;
  /** Called for each entry as it joins `Doc.warnings`. */
  onWarning?: (warning: Warning) => void;
}

export interface FetchAllOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface RecognitionProgress {
  page: number;
  /** Of the picture at hand, from 0 to 1. */
  share: number;
}

export interface RecognitionSettings {
  /** The folder that `fapiao-viewer fetch-models` made: its address, or in Node its path. */
  models: string;
  onProgress?: (progress: RecognitionProgress) => void;
}

export interface InvoiceOptions {
  /** Set to false for what a picture's QR code says, at once, without waiting for its text to be recognised. */
  recognize?: boolean;
  signal?: AbortSignal;
}

export interface Settings {
  /** Turns on the recognition of text in photos and scans. `null` turns it off again. */
  ocr?: RecognitionSettings | null;
  /** The folder that holds `pkg/`, `fonts/` and `cmaps/`, when it is not where the script is. */
  assetsBase?: string;
  /** Set to false for the same pixels on every device. */
  deviceFonts?: boolean;
  /** Milliseconds without a byte after which any request fails with `timeout`; 45,000 by default. */
  stallTimeout?: number;
}

export type WarningCode =
  | 'truncated'
  | 'damaged'
  | 'image'
  | 'font'
  | 'missing-glyph'
  | 'asset'
  | 'network'
  | 'unsupported'
  | 'too-large'
  | 'invalid-edits';

/** Something that is missing from what is shown. */
export interface Warning {
  code: WarningCode;
  message: string;
  /** Absent when it concerns the whole file. */
  page?: number;
}

/** In points. */
export interface Size {
  width: number;
  height: number;
}

/**
 * A PDF may have layers and annotations for only the `screen`, which is the default, or only for `print`.
 * `filling` is the screen with the fields that can be filled left empty, for inputs to lie over them.
 */
export type Purpose = 'screen' | 'print' | 'filling';

export interface RenderOptions {
  /** In pixels. Wins over `scale`. */
  width?: number;
  /** Pixels per point; 1 by default. */
  scale?: number;
  /** Clockwise, in multiples of 90 degrees. */
  rotation?: number;
  /** A text to repeat across the page. */
  watermark?: string;
  purpose?: Purpose;
}

export interface ImageOptions extends RenderOptions {
  type?: 'image/png' | 'image/jpeg';
}

/** A part of a page, in pixels of the page as scaled and rotated. */
export interface TileOptions {
  scale: number;
  rotation?: number;
  x: number;
  y: number;
  width: number;
  height: number;
  /** A text to repeat across the page. */
  watermark?: string;
  purpose?: Purpose;
  /** Drops the tile if its turn has not come yet. */
  signal?: AbortSignal;
}

export interface PdfOptions {
  /** The pages to write, in this order; all by default. */
  pages?: number[];
  /** A text to repeat across each page. */
  watermark?: string;
  /** Called after each page, with the pages written and their total. */
  onProgress?: (progress: Required<Progress>) => void;
  signal?: AbortSignal;
}

/** Opaque RGBA pixels. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Characters that follow each other evenly, at one size. */
export interface TextSpan {
  /** Starts with a space if a gap parts it from the span before. */
  text: string;
  /** The corner where the span starts, at the top of its characters, in points. */
  x: number;
  y: number;
  /** Along the writing. */
  length: number;
  /** Across the writing: the font size. */
  size: number;
  /** The direction of the writing, in clockwise degrees; 90 for vertical text. */
  angle: number;
}

export interface Match {
  page: number;
  rects: Rect[];
}

export interface FindOptions {
  signal?: AbortSignal;
  /** Called for each match as it is found, while the later pages are still being read. */
  onMatch?: (match: Match) => void;
}

export type Face = 'song' | 'kai' | 'hei' | 'fangsong' | 'mono' | 'sans' | 'serif' | 'symbol';

export interface FontUse {
  name: string;
  origin: 'embedded' | 'registered' | 'device' | 'bundled';
  /** For a font that is not embedded. */
  face?: Face;
}

export interface Bookmark {
  title: string;
  /** Null when the entry leads to no page. */
  page: number | null;
  /** Points down from the top of the page. */
  top?: number;
  children: Bookmark[];
}

/** Has either `page` or `url`. A `url` is http, https, mailto or tel. */
export interface Link {
  rect: Rect;
  page?: number;
  top?: number;
  url?: string;
}

/** A sticky note, or a comment on a highlight or a drawing. A reply is a note of its own. */
export interface Note {
  rect: Rect;
  text: string;
  /** Empty if the file does not say. */
  author: string;
}

export interface Attachment {
  name: string;
  size: number;
  bytes(): Promise<Uint8Array>;
}

export interface InvoicesOptions {
  signal?: AbortSignal;
  /** Counts pages, or the files of an archive: those read so far, and all. */
  onProgress?: (progress: Required<Progress>) => void;
  /** Of an archive, read only the file that is shown. */
  shownOnly?: boolean;
}

/** Of an archive's invoice, `pathInArchive` names the file that its pages and places refer to. */
export type FoundInvoice = Invoice & { pathInArchive?: string };

/** An open document. Pages count from 1. */
export interface Doc {
  /** Of a ZIP, the format of the document in it that is shown. */
  readonly format: 'pdf' | 'ofd' | 'xml' | 'image';
  /** Of a ZIP, a tar or a mail, the path of the file in it that is shown. */
  readonly pathInArchive?: string;
  readonly numPages: number;
  /** Grows as pages are read. */
  readonly warnings: Warning[];
  pageSize(page: number): Promise<Size>;
  /** The sizes of all pages, in one call. */
  pageSizes(): Promise<Size[]>;
  /** A 2d canvas with opaque white paper. Browsers only. */
  renderPage(page: number, options?: RenderOptions): Promise<HTMLCanvasElement>;
  renderTile(page: number, options: TileOptions): Promise<Pixels>;
  pageImage(page: number, options?: ImageOptions): Promise<Blob>;
  /** An unsigned copy as a PDF. A PDF gives its own bytes, unless `pages` or `watermark` is set. */
  toPdf(options?: PdfOptions): Promise<Blob>;
  /** In reading order, a line of the page to a line of text. */
  text(page: number): Promise<string>;
  /** The same lines, as spans with their places. */
  textLines(page: number): Promise<TextSpan[][]>;
  /** One entry for each match. Blind to case, to full or half width, and to line breaks. */
  find(query: string, options?: FindOptions): Promise<Match[]>;
  fonts(page: number): Promise<FontUse[]>;
  links(page: number): Promise<Link[]>;
  notes(page: number): Promise<Note[]>;
  outline(): Promise<Bookmark[]>;
  attachments(): Promise<Attachment[]>;
  /** The first invoice in the file. */
  invoice(options?: InvoiceOptions): Promise<Invoice | null>;
  /** All invoices in the file, in reading order. */
  invoices(options?: InvoicesOptions): Promise<FoundInvoice[]>;
  /** Whether the file was changed since it was signed. Empty for an unsigned file, which is no fault. */
  signatures(options?: SignatureOptions): Promise<Signature[]>;
  /** The fields of a PDF's form. */
  fields(): Promise<FormField[]>;
  editability(): Promise<Editability>;
  /** A PDF with these values and marks. The open document stays as it is. */
  save(options?: SaveOptions): Promise<Blob>;
  /** Only on a document that is read by ranges: fetches the rest, after which it needs no network. */
  fetchAll?(options?: FetchAllOptions): Promise<void>;
  close(): Promise<void>;
}
