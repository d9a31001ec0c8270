// All that a viewer knows, and all that can be asked of it. Nothing in this folder touches the DOM.
import type { ViewerError } from '../../api/errors.js';
import type { Signature } from '../../api/signature.js';
import type {
  Attachment,
  Doc,
  Edits,
  Invoice,
  Match,
  Place,
  Progress,
  Rect,
  Size,
  Source,
  Warning,
} from '../../api/types.js';
import type { LoadedFile } from '../../document/source.js';
import type { DownloadResult } from '../../download/types.js';
import type {
  Control,
  PageRange,
  PanelName,
  Tool,
  ViewerAttributes,
  ViewerDownloadOptions,
  ViewerEvents,
  ViewerProperties,
  Zoom,
} from '../api.js';
import type { Values, Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import type { Drafts, Editor } from './editor.js';
import type { Store } from './store.js';

export interface View {
  zoom: Zoom;
  rotation: number;
  scrollMode: ViewerAttributes['scrollMode'];
}

/** A spot of the document: a page's index, and fractions of that page as it is shown. */
export interface Anchor {
  index: number;
  x: number;
  y: number;
}

/** The top of a page, a height on it in points, or an area that is only brought into view if it is not there. */
export interface Destination {
  page: number;
  top?: number;
  area?: Rect;
}

/** What the host has set. Its `page` and its view are where each new source starts. */
export type Settings = ViewerAttributes & ViewerProperties;

/** One try at showing a source, from its request until the viewer lets go of it. */
export interface Attempt {
  source: Source;
  scope: Scope;
  /** Settles when the bytes are here, or will not come. */
  arrived: Promise<unknown>;
  /** Settles when there is a document, or when there will be none. */
  opened: Promise<void>;
}

export type Panel = 'sidebar' | 'facts';
export type Tab = Exclude<PanelName, 'facts'>;
/** A control that is one button, or one step of a group. */
export type Action = Exclude<Control, 'pages' | 'zoom'> | 'previousPage' | 'nextPage' | 'zoomIn' | 'zoomOut';

export interface Menu {
  opener: 'more' | 'zoomLevel';
  /** The middle of its top edge, in the frame. */
  x: number;
  y: number;
  /** The controls that have no place on the bar. */
  overflow: Control[];
  /** Whether the zoom's own menu has none either. */
  fitsAreHidden: boolean;
}

/** A passing message. One that can be cancelled stays until it is withdrawn. */
export interface Notice {
  word: Word;
  values?: Values;
  offersDownload?: boolean;
  cancel?: () => void;
}

export interface Found {
  query: string;
  matches: Match[];
  /** An index of `matches`, or -1. */
  current: number;
  isReading: boolean;
  /** If nothing was found: how many of the pages have no text. */
  textless?: 'some' | 'all';
}

/** What belongs to an open document, and goes with it. */
export interface DocumentState extends Partial<Record<'sidebar' | 'search' | 'fullscreen', boolean>> {
  /** `unasked` while the panel is open only because there is room for it. */
  facts?: boolean | 'unasked';
  /** The list that the sidebar shows. */
  tab?: Tab;
  /** The open panel, as the host reads it. */
  panel?: PanelName;
  /** A new object each time that the host sets `panel`, since the reader may have closed that same one. */
  panelRequest?: object;
  doc?: Doc;
  sizes: Size[];
  /** Whether a first page is on screen, and whether all that is in view is. */
  isDrawn?: boolean;
  isLoaded?: boolean;
  /** Whether a zoom gesture is under way. */
  isZooming?: boolean;
  /** Like `fullscreen`, but it stays on until the browser has really left full screen. */
  fillsScreen?: boolean;
  /** Whether a file that is read by ranges has now been fetched whole. */
  isFetched?: boolean;
  /** By page number. */
  failures: Record<number, ViewerError | undefined>;
  /** Undefined until they have been looked for. */
  invoices?: Invoice[];
  /** Set when reading the rest of the document failed, so that `invoices` holds only the first. */
  mayHaveMoreInvoices?: boolean;
  /** The invoice that is most in view. */
  invoice?: Invoice;
  /** Where the fact that was last chosen is printed. */
  marked?: Place;
  /** Undefined until they have been checked. */
  signatures?: Signature[];
  /** A check of the signatures that failed, or that needs all of a large file, and the way to run it. */
  pendingCheck?: { why: 'failed' | 'large'; run(): Promise<void> };
  /** The file's name, if it has one. */
  name?: string;
  /** Whether there is an outline or an attachment. */
  hasContents?: boolean;
  destination?: Destination;
  found?: Found;
  menu?: Menu;
  /** Present once the script for editing has started on this document. */
  editor?: Editor;
  /** Where the focus was last sent. */
  focus?: { on: Action | Menu['opener'] | 'pages' | 'searchField' };
}

export interface State extends DocumentState {
  settings: Settings;
  isConnected?: boolean;
  /** Whether the element is on or near the screen. Unknown at first. */
  isNear?: boolean;
  isNarrow?: boolean;
  /** Whether the main pointer is a finger. */
  isTouch?: boolean;

  attempt?: Attempt;
  progress?: Progress;
  /** Kept while the element is out of the page, since a link may work only once. */
  file?: LoadedFile;
  /** An attachment that is shown in place of the file. */
  entry?: LoadedFile;
  /** Present while the reader is to be asked for a password. */
  lock?: { wrong: boolean };
  error?: ViewerError;
  warnings: Warning[];
  notice?: Notice;
  /** What the host reads, or has just given. Like the next two, they outlast the document. */
  edits?: Edits;
  drafts?: Drafts;
  tool?: Tool | null;

  /** The place that is shown, or that will be. */
  page: number;
  view: View;
  scale: number;
  /** What lies at the middle of the view's top edge; none while the top of the current page is there. */
  spot?: Anchor;
}

export interface Requests {
  // state/loader.ts
  configure<Name extends keyof Settings>(name: Name, value: Settings[Name]): void;
  /** Starts now, even if the viewer was waiting to come near. */
  start(): Attempt | undefined;
  /** Opens the same source again, after a change of state if one is given. */
  retry(change?: Partial<State>): void;
  unlock(password: string): void;
  /** The host's wish, which also holds for a source that is set with it. The current page is left alone unless `forced`. */
  wantPage(page: number, forced?: boolean): void;
  fail(cause: unknown): void;
  /** Reports a failure that costs only a part of what is shown. */
  warn(cause: unknown, page?: number): void;

  // state/navigation.ts
  goTo(destination: Destination): void;
  turn(pages: number): void;
  changeView(change: Partial<View>): void;
  press(action: Action): void;
  /** The view's reports of what is on screen. */
  showing(place: Pick<State, 'page' | 'scale' | 'spot' | 'isZooming'>): void;
  pageDrawn(page: number): void;
  pageFailed(page: number, error: ViewerError): void;
  viewDrawn(): void;

  // state/search.ts, once the first page is on screen
  /** The same text again means its next match. */
  find(query: string): Promise<Match[]>;
  stepMatch(direction: 1 | -1): void;

  // state/edits.ts
  giveEdits(edits?: Partial<Edits> | null): void;

  // editing.ts, once the first page is on screen
  startEditing(): Promise<Editor>;

  // These need the browser, so viewer.ts answers them.
  download(options?: ViewerDownloadOptions): Promise<DownloadResult | null>;
  saveAttachment(attachment: Attachment): Promise<void>;
  print(range?: PageRange): Promise<void>;
  /** Waits for the document, and loads the script for editing. Undefined if no document opens. */
  editor(): Promise<Editor | undefined>;
}

export type ViewerStore = Store<State, Requests, ViewerEvents>;
