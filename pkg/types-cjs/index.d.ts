/// <reference lib="dom" />
import { checkInvoice as checkInvoice$1 } from './batch.js';
import { b as Source, O as OpenOptions, c as Doc, d as Settings } from './shared/Ci_zMPEB.js';
export { A as Attachment, B as Bookmark, e as Delivery, D as DownloadOptions, a as DownloadResult, E as ErrorCode, F as Face, f as FactName, g as FetchAllOptions, h as FileToSave, i as FindOptions, j as FontUse, k as FoundInvoice, G as GuideAction, T as GuideTexts, H as Host, l as HostOs, m as HttpHeaders, I as ImageOptions, n as Invoice, o as InvoiceConflict, p as InvoiceDoubt, q as InvoiceField, r as InvoiceItem, s as InvoiceKind, t as InvoiceOptions, u as InvoicePlaces, v as InvoiceSource, w as InvoicesOptions, x as IsoDate, y as Itinerary, z as Link, L as LoadOptions, M as Match, C as Money, N as Note, P as PdfOptions, J as Pixels, K as Place, Q as PlanOptions, R as Progress, U as Received, W as RecognitionProgress, X as RecognitionSettings, Y as Rect, Z as RenderOptions, S as SaveHook, _ as Signature, $ as SignatureCause, a0 as SignatureOptions, a1 as SignatureStatus, a2 as Size, a3 as Strategy, a4 as TextSpan, a5 as TileOptions, a6 as Trip, a7 as Unread, a8 as UnreadCause, V as ViewerError, a9 as Warning, aa as WarningCode } from './shared/Ci_zMPEB.js';
export { detectHost, download, filenameFrom, planDownload } from './download.js';
export { C as Control, F as Fit, H as Highlight, e as PagePoint, f as PageRange, g as PanelName, P as PdfViewerElement, h as ScrollMode, i as Spread, S as Strings, d as ViewerAttributes, j as ViewerDownloadOptions, k as ViewerEventMap, a as ViewerEvents, V as ViewerProperties, Z as Zoom } from './shared/3Zoetc8W.js';
export { P as PdfThumbnailElement, e as ThumbnailEventMap, d as ThumbnailEvents } from './shared/BJVbk4BJ.js';
export { d as EntryMark, M as MarkCode, f as Rules } from './shared/BHTI34PS.js';

/** Registers `<pdf-thumbnail>`. Does nothing on a server, or if the name is taken. */
declare function defineThumbnail(tag?: string): void;

/** The size of the engine's wasm memory in bytes; 0 while none is running. */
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
