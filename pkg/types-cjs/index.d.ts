/// <reference lib="dom" />
import { checkInvoice as checkInvoice$1 } from './batch.js';
import { b as Source, O as OpenOptions, c as Doc, d as Settings } from './shared/DynH3Jt0.js';
export { A as Attachment, B as Bookmark, e as Delivery, D as DownloadOptions, a as DownloadResult, E as Editability, f as Edits, g as ErrorCode, F as Face, h as FactName, i as FetchAllOptions, j as FieldOption, k as FieldValue, l as FileToSave, m as FindOptions, n as FontUse, o as FormField, p as FormFieldType, q as FoundInvoice, G as GuideAction, T as GuideTexts, H as HexColor, r as HighlightMark, s as Host, t as HostOs, u as HttpHeaders, I as ImageMark, v as ImageOptions, w as ImageSource, x as InkMark, y as Invoice, z as InvoiceConflict, C as InvoiceDoubt, J as InvoiceField, K as InvoiceItem, M as InvoiceKind, N as InvoiceOptions, P as InvoicePlaces, Q as InvoiceSource, R as InvoicesOptions, U as IsoDate, W as Itinerary, X as Link, L as LoadOptions, Y as Mark, Z as Match, _ as Money, $ as Note, a0 as NoteMark, a1 as PdfOptions, a2 as Pixels, a3 as Place, a4 as PlanOptions, a5 as Progress, a6 as Purpose, a7 as Received, a8 as RecognitionProgress, a9 as RecognitionSettings, aa as Rect, ab as RenderOptions, S as SaveHook, ac as SaveOptions, ad as Signature, ae as SignatureCause, af as SignatureEffect, ag as SignatureOptions, ah as SignatureStatus, ai as Size, aj as Strategy, ak as TextMark, al as TextSpan, am as TileOptions, an as Trip, ao as Turn, ap as Unread, aq as UnreadCause, V as ViewerError, ar as Warning, as as WarningCode, at as Widget } from './shared/DynH3Jt0.js';
export { detectHost, download, filenameFrom, planDownload } from './download.js';
export { C as Control, F as Fit, H as Highlight, e as PagePoint, f as PageRange, g as PanelName, P as PdfViewerElement, h as Placement, i as ScrollMode, j as Spread, k as Stamp, S as Strings, l as Tool, d as ViewerAttributes, m as ViewerDownloadOptions, n as ViewerEventMap, a as ViewerEvents, V as ViewerProperties, Z as Zoom } from './shared/BNqulu3l.js';
export { P as PdfThumbnailElement, e as ThumbnailEventMap, d as ThumbnailEvents } from './shared/8cuLEy3L.js';
export { d as EntryMark, M as MarkCode, f as Rules } from './shared/CA_Nkgna.js';

/** Registers `<pdf-thumbnail>`. Does nothing on a server, or if the name is taken. */
declare function defineThumbnail(tag?: string): void;

/** The size of the shared engine's wasm memory in bytes; 0 while none is running. */
declare function engineMemory(): Promise<number>;

/** Opens a PDF or OFD file, an invoice's XML, a photo or an archive. Close it when done, to free its memory. */
declare function openDocument(source: Source, options?: OpenOptions): Promise<Doc>;

/** Registers the element. Does nothing on a server, or if the name is taken. */
declare function defineElement(tag?: string): void;

/** Changes the given settings for every viewer and document. */
declare function configure({ assetsBase, deviceFonts, stallTimeout, ocr }: Settings): void;
/** Uses a TTF, OTF or TTC file wherever a document names one of `names` without embedding it. */
declare function registerFont(names: string[], source: Source): Promise<void>;
/** Fetches and starts the engine ahead of the first document. */
declare function preload(): Promise<void>;

/** The marks of the rules that an invoice breaks, or that cannot be checked against it. Empty if it keeps them all. */
declare const checkInvoice: typeof checkInvoice$1;

export { Doc, OpenOptions, Settings, Source, checkInvoice, configure, defineElement, defineThumbnail, engineMemory, openDocument, preload, registerFont };
