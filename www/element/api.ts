// The public surface of <pdf-viewer>, declared once. The element, its wrappers and its manifest all follow this file.
import type { DownloadOptions, DownloadResult, SaveHook } from '../download/types.js';
import type { ViewerError } from '../api/errors.js';
import type { Doc, Edits, LoadOptions, Mark, Match, Progress, Rect, Source, Warning } from '../api/types.js';
import type { Strings } from './language/words.js';

export type { Strings };

export const TAG = 'pdf-viewer';

export type Fit = 'auto' | 'page-width' | 'page-fit';
/** A way to fit the page, or a factor from 0.1 to 16, where 1 is the paper's true size. */
export type Zoom = Fit | number;
export type ScrollMode = 'continuous' | 'page';
/** Which pages are the left ones of a pair. */
export type Spread = 'none' | 'odd' | 'even';
export type PanelName = 'pages' | 'outline' | 'attachments' | 'facts';
/** What a press on a page does, until the reader is done with it. */
export type Tool = 'ink' | 'text' | 'note' | 'highlight';

/** What the `toolbar` attribute may list, in the default order. */
export const CONTROLS = [
  'sidebar',
  'pages',
  'zoom',
  'facts',
  'search',
  'rotate',
  'mode',
  'fullscreen',
  'print',
  'pdf',
  'download',
] as const;
export type Control = (typeof CONTROLS)[number];

/** The properties that have an attribute, whose name is the property's in kebab case. */
export interface ViewerAttributes {
  src: string;
  page: number;
  zoom: Zoom;
  rotation: number;
  scrollMode: ScrollMode;
  spread: Spread;
  flow: boolean;
  toolbar: string;
  deny: string;
  editable: string;
  lang: string;
  theme: 'auto' | 'light' | 'dark';
  loading: 'eager' | 'lazy';
  filename: string;
  /** As a property, it may be a function that makes the link when it is needed. */
  publicUrl: NonNullable<DownloadOptions['publicUrl']>;
  miniProgramPage: string;
  withCredentials: boolean;
  wholeFile: boolean;
  assetsBase: string;
  accept: string;
  watermark: string;
}

export const ATTRIBUTE_DEFAULTS: ViewerAttributes = {
  src: '',
  page: 1,
  zoom: 'auto',
  rotation: 0,
  scrollMode: 'continuous',
  spread: 'none',
  flow: false,
  toolbar: '',
  deny: '',
  editable: '',
  lang: '',
  theme: 'auto',
  loading: 'eager',
  filename: '',
  publicUrl: '',
  miniProgramPage: '',
  withCredentials: false,
  wholeFile: false,
  assetsBase: '',
  accept: 'xml image zip',
  watermark: '',
};

export function attributeName(property: string): string {
  return property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** A mark on a page, such as one of an invoice's `places`. */
export interface Highlight {
  page: number;
  rect: Rect;
  /** Any CSS colour. An opaque one is made translucent. */
  color?: string;
  /** A short text that is shown beside it. */
  label?: string;
}

/** A position in points from the top left of a page, before `rotation`. */
export interface PagePoint {
  page: number;
  x: number;
  y: number;
}

export interface ViewerDownloadOptions extends DownloadOptions {
  /** `pdf` is an unsigned copy with the watermark. The default is `edited` if there are edits, and else `original`. */
  as?: 'original' | 'edited' | 'pdf';
}

/** A picture to place on a page, such as a seal. */
export interface Stamp {
  source: Source;
  label?: string;
  /** Its true width in millimetres. The reader then cannot resize it. */
  widthMm?: number;
}

/** A page, or the rectangle of it in which a signature or a stamp is centred. */
export interface Placement {
  page: number;
  rect?: Rect | null;
}

/** The properties that have no attribute. */
export interface ViewerProperties {
  data: Source | null | undefined;
  httpHeaders: LoadOptions['httpHeaders'];
  password: string | undefined;
  save: SaveHook | undefined;
  panel: PanelName | null;
  fullscreen: boolean;
  guideActions: DownloadOptions['actions'];
  /** `guide` holds the words of the download guide. */
  strings: (Partial<Strings> & { guide?: DownloadOptions['texts'] }) | undefined;
  highlights: readonly Highlight[] | null | undefined;
  roots: string[] | null | undefined;
  edits: Edits;
  stamps: readonly Stamp[] | null | undefined;
  tool: Tool | null;
}

export const PROPERTIES: (keyof ViewerProperties)[] = [
  'data',
  'httpHeaders',
  'password',
  'save',
  'panel',
  'fullscreen',
  'guideActions',
  'strings',
  'highlights',
  'roots',
  'edits',
  'stamps',
  'tool',
];

export interface ViewerState {
  readonly numPages: number;
  readonly document: Doc | null;
  readonly scale: number;
  readonly unsaved: boolean;
}

/** Pages to print, both ends included. */
export interface PageRange {
  from?: number;
  to?: number;
}

export interface ViewerMethods {
  goToPage(page: number): void;
  goTo(place: { page: number; rect?: Rect | null }): void;
  pointAt(clientX: number, clientY: number): PagePoint | null;
  nextPage(): void;
  previousPage(): void;
  zoomIn(): void;
  zoomOut(): void;
  find(query: string): Promise<Match[]>;
  findNext(): void;
  findPrevious(): void;
  download(options?: ViewerDownloadOptions): Promise<DownloadResult | null>;
  print(range?: PageRange): Promise<void>;
  sign(place?: Placement): Promise<Mark | null>;
  placeStamp(stamp: Stamp, place?: Placement): Promise<Mark | null>;
  checkRequired(): Promise<string[]>;
  undo(): void;
  redo(): void;
  markSaved(): void;
}

/** The `detail` of each event. None of them bubbles. */
export interface ViewerEvents {
  load: { numPages: number; format: Doc['format'] };
  error: ViewerError;
  warning: Warning;
  progress: Progress;
  pagechange: { page: number; numPages: number };
  zoomchange: { zoom: Zoom; scale: number };
  pagerendered: { page: number };
  pageclick: PagePoint;
  highlightclick: { index: number };
  reachend: null;
  /** `index` is -1 while there is no current match. `textless` tells of pages without text, if nothing was found. */
  findchange: { query: string; index: number; total: number; searching: boolean; textless: 'some' | 'all' | null };
  panelchange: { panel: PanelName | null };
  fullscreentoggle: { fullscreen: boolean };
  passwordrequest: { wrong: boolean };
  download: { filename?: string; attachment?: string; as?: ViewerDownloadOptions['as'] };
  edit: { edits: Edits; canUndo: boolean; canRedo: boolean };
  toolchange: { tool: Tool | null };
}

export type ViewerEventMap = Omit<HTMLElementEventMap, keyof ViewerEvents> & {
  [Name in keyof ViewerEvents]: CustomEvent<ViewerEvents[Name]>;
};

export interface PdfViewerElement extends HTMLElement, ViewerAttributes, ViewerProperties, ViewerState, ViewerMethods {
  addEventListener<Name extends keyof ViewerEventMap>(
    type: Name,
    listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Name extends keyof ViewerEventMap>(
    type: Name,
    listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: PdfViewerElement;
  }
}

export type Described<Members> = Record<keyof Members, string>;

/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
export const DESCRIPTIONS = {
  attributes: {
    src: 'The URL of a PDF, an OFD or an invoice XML.',
    page: 'The page to show, from 1. The property reads the page in view.',
    zoom: '`auto`, `page-width`, `page-fit`, or a factor from 0.1 to 16.',
    rotation: 'Clockwise degrees, in multiples of 90.',
    scrollMode: '`continuous`, or `page` for one page at a time.',
    spread: '`odd` or `even` sets two pages side by side, with those pages on the left.',
    flow: 'Makes the element as tall as its pages, so that the page around it scrolls.',
    toolbar: 'The controls to offer, in order, or `none`.',
    deny: 'What the reader may not do: any of `download`, `print` and `copy`. It does not protect the file.',
    editable: 'What the reader may add: any of `forms`, `ink`, `stamp` and `note`.',
    lang: '`zh-CN`, `zh-TW`, `en` or `ja`. Follows the page by default.',
    theme: '`light`, `dark`, or `auto` to follow the `color-scheme` around it.',
    loading: '`lazy` waits until the viewer is near the screen.',
    filename: 'The name under which the file is downloaded.',
    publicUrl: 'A link to the file that works in another browser, with no cookie or header.',
    miniProgramPage: 'The native page of a WeChat mini-program that saves the file.',
    withCredentials: 'Send cookies to another origin too.',
    wholeFile: 'Fetch even a large file whole before showing it, with no Range request.',
    assetsBase: 'The folder that holds `pkg/`, `fonts/` and `cmaps/`, for all viewers.',
    accept: 'What to show besides PDF and OFD: any of `xml`, `image` and `zip`. All three by default.',
    watermark: 'A text to repeat across each page: on screen, in print and in copies.',
  } satisfies Described<ViewerAttributes>,
  properties: {
    data: 'Any source, in place of `src`. The one that was set last is shown.',
    httpHeaders: 'Headers for the request.',
    password: 'The password of an encrypted file.',
    save: "Saves the file through the host app's own bridge.",
    panel: 'The open panel: `pages`, `outline`, `attachments`, `facts`, or null.',
    fullscreen: 'Whether the viewer fills the screen. Set it in a click handler.',
    guideActions: 'Your own buttons in the download guide, each `{ label, run }`.',
    strings: 'Replacements for any of the words in the interface.',
    highlights: 'Marks to lay over the pages, each `{ page, rect, color?, label? }`.',
    roots: 'PEM texts of the certificates that a signer must chain to, for its name to count as confirmed.',
    edits: 'What was filled in and added, as plain data that you can store and set again.',
    stamps: 'The stamps to offer, each `{ source, label?, widthMm? }`. Without any, the reader chooses a picture.',
    tool: 'The tool in use: `ink`, `text`, `note`, `highlight`, or null.',
  } satisfies Described<ViewerProperties>,
  state: {
    numPages: 'The number of pages; 0 until a document is open.',
    document: 'The open document, or null. The viewer closes it.',
    scale: 'The factor that `zoom` comes to on the current page.',
    unsaved: 'Whether the reader has changed anything since `edits` were set or saved.',
  } satisfies Described<ViewerState>,
  methods: {
    goToPage: 'Shows the top of a page.',
    goTo: 'Brings a rectangle of a page into view, or the top of the page.',
    pointAt: 'The page and the position on it, in points, under a point of the window; null if there is no page.',
    nextPage: 'Shows the next page.',
    previousPage: 'Shows the previous page.',
    zoomIn: 'Zooms in by one step.',
    zoomOut: 'Zooms out by one step.',
    find: 'Highlights a text, shows its nearest match and gives all of them. An empty text ends the search.',
    findNext: 'Shows the next match.',
    findPrevious: 'Shows the previous match.',
    download:
      'Downloads the file with any edits, or `as` the `original` or a `pdf` copy, and says what was attempted; null if cancelled.',
    print: 'Prints the document, or a range of its pages, at 300 dpi. Without a range, a long one asks which.',
    sign: 'Opens the signature pad, and places what is drawn. Gives the mark, or null if cancelled.',
    placeStamp: 'Places a picture on a page. Gives the mark, or null if cancelled.',
    checkRequired: 'Gives the names of the required fields that are empty, and takes the reader to the first.',
    undo: "Takes back the reader's last change.",
    redo: 'Makes that change again.',
    markSaved: 'Says that you have stored `edits`, so that the reader may leave without a question.',
  } satisfies Described<ViewerMethods>,
  events: {
    load: 'The first page is on screen.',
    error: 'The file cannot be shown.',
    warning: 'Something is missing from what is shown.',
    progress: 'More of the file has arrived.',
    pagechange: 'Another page is in view.',
    zoomchange: 'The zoom or the scale has changed, or a file has opened.',
    pagerendered: 'The visible part of a page is sharp.',
    findchange: 'The search has other matches, or another current one.',
    panelchange: 'Another panel is open, or none.',
    fullscreentoggle: 'The viewer has entered or left full screen.',
    pageclick: 'A page was clicked, at this position in points.',
    highlightclick: 'One of `highlights` was clicked.',
    reachend: 'The end of the last page has come on screen. It fires once for each document.',
    passwordrequest: 'The file needs a password. Cancel it to ask in your own way, then set `password`.',
    download: 'A download is about to start. Cancel it to handle it yourself.',
    edit: 'The reader has changed `edits`.',
    toolchange: 'Another tool is in use, or none.',
  } satisfies Described<ViewerEvents>,
  slots: {
    'toolbar-start': 'Your own controls, at the start of the toolbar.',
    toolbar: 'Your own controls, before Download.',
    'page-1': 'Covers page 1, as `page-2` covers page 2. `--pdf-viewer-scale` in it is CSS pixels to the point.',
    empty: 'Shown while there is no source.',
    loading: 'Replaces the loading state.',
    error: 'Replaces the error state.',
  },
  parts: {
    toolbar: 'The toolbar.',
    button: 'Every button.',
    download: 'The Download button of the toolbar.',
    viewport: 'The area that scrolls.',
    page: 'Each page.',
    loading: 'The loading state.',
    error: 'The error state.',
    password: 'The password form.',
    warning: 'The strip that says what is missing.',
    menu: 'The open menu.',
    search: 'The search bar.',
    note: 'The card that shows the text of a sticky note.',
    print: 'The form that asks which pages to print.',
    match: 'Each highlighted match.',
    highlight: 'Each of `highlights`, and the place of a fact.',
    'highlight-label': 'The label of a highlight.',
    sidebar: 'The panel of thumbnails, outline and attachments.',
    facts: "The panel of an invoice's facts.",
    'edit-bar': 'The bar of editing tools.',
    field: 'Each input over a field of a form.',
    dialog: 'The signature pad, and each question about edits.',
  },
  variables: {
    '--pdf-viewer-accent': 'The main button, the focus ring and whatever is selected.',
    '--pdf-viewer-on-accent': 'Text on the accent colour.',
    '--pdf-viewer-background': 'The area around the pages.',
    '--pdf-viewer-surface': 'The toolbar, panels and menus.',
    '--pdf-viewer-text': 'Text and icons.',
    '--pdf-viewer-muted': 'Secondary text.',
    '--pdf-viewer-border': 'Dividing lines.',
    '--pdf-viewer-highlight': 'Search matches, and highlights that have no colour.',
    '--pdf-viewer-radius': 'The corners of buttons and fields.',
    '--pdf-viewer-font': 'The font family of the interface.',
    '--pdf-viewer-page-shadow': 'The shadow of a page.',
    '--pdf-viewer-sticky-top': 'With `flow`, how far below the top of the screen the toolbar sticks.',
    '--pdf-viewer-sticky-bottom': 'With `flow`, how far above the bottom of the screen notices and facts stay.',
    '--pdf-viewer-scale': 'Set by the viewer, for page slots to read: CSS pixels to the point.',
  },
};
