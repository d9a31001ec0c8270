// The public surface of <invoice-list>. The element, its wrappers and its manifest follow this file.
import type { ViewerError } from '../../api/errors.js';
import type { LoadOptions } from '../../api/types.js';
import type { DownloadOptions, DownloadResult, SaveHook } from '../../download/types.js';
import type { Described, Strings } from '../../element/api.js';
import type { Batch, BatchProgress, BatchSource, Rules } from '../types.js';
import type { ListStrings } from './words.js';

export type { ListStrings };

export const LIST_TAG = 'invoice-list';

/** The A4 sheets, the ledger in two forms, or the renamed originals. */
export type ExportFormat = 'pdf' | 'xlsx' | 'csv' | 'zip';

/** The properties that have an attribute, whose name is the property's in kebab case. */
export interface ListAttributes {
  lang: string;
  theme: 'auto' | 'light' | 'dark';
  perSheet: 1 | 2 | 4 | 'auto';
  cutLines: boolean;
  margin: number;
  copies: number;
  noItineraries: boolean;
  /** The template for the names in the ZIP. */
  rename: string;
  withCredentials: boolean;
}

export const LIST_DEFAULTS: ListAttributes = {
  lang: '',
  theme: 'auto',
  perSheet: 'auto',
  cutLines: false,
  margin: 0,
  copies: 1,
  noItineraries: false,
  rename: '',
  withCredentials: false,
};

/** The properties that have no attribute. */
export interface ListProperties {
  /** Setting it replaces the list. */
  files: Iterable<BatchSource> | ArrayLike<BatchSource> | null | undefined;
  /** Whom the invoices must be made out to, which were claimed before, and the period. */
  rules: Rules | null | undefined;
  httpHeaders: LoadOptions['httpHeaders'];
  save: SaveHook | undefined;
  /** Replaces any words of the list, of its viewer and, in `guide`, of the download guide. */
  strings: (Partial<ListStrings & Strings> & { guide?: DownloadOptions['texts'] }) | undefined;
}

export const LIST_PROPERTIES: (keyof ListProperties)[] = ['rules', 'httpHeaders', 'save', 'strings', 'files'];

export interface ListMembers {
  /** The ticked entries in the order shown, and those that could not be read; null while the list is empty. */
  readonly batch: Batch | null;
  /** Adds to the list, as a drop does. */
  add(files: NonNullable<ListProperties['files']>): Promise<void>;
  /** Gives null if it was cancelled. */
  download(format?: ExportFormat, options?: DownloadOptions): Promise<DownloadResult | null>;
  print(): Promise<void>;
  /** Says that the host has stored the list, so that leaving the page no longer asks first. */
  markSaved(): void;
}

/** The `detail` of each event. None of them bubbles. */
export interface ListEvents {
  progress: BatchProgress;
  /** Files have been read. `batch` holds every entry, ticked or not. */
  load: { batch: Batch };
  /** The element's `batch` is a new one. */
  change: { batch: Batch | null };
  error: ViewerError;
  /** Cancelable. */
  download: { format: ExportFormat; filename: string };
}

export type ListEventMap = Omit<HTMLElementEventMap, keyof ListEvents> & {
  [Name in keyof ListEvents]: CustomEvent<ListEvents[Name]>;
};

export interface InvoiceListElement extends HTMLElement, ListAttributes, ListProperties, ListMembers {
  addEventListener<Name extends keyof ListEventMap>(
    type: Name,
    listener: (this: InvoiceListElement, event: ListEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    [LIST_TAG]: InvoiceListElement;
  }
}

/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
export const LIST_DESCRIPTIONS = {
  attributes: {
    lang: '`zh-CN`, `zh-TW`, `en` or `ja`. Follows the page by default.',
    theme: '`light`, `dark`, or `auto` to follow the `color-scheme` around it.',
    perSheet: 'Invoices to an A4 sheet. `auto` goes by their size.',
    cutLines: 'Print dashed lines between the invoices.',
    margin: 'The binding margin of the sheets, in millimetres.',
    copies: 'How often each invoice is printed.',
    noItineraries: 'Leave ride-hailing itineraries off the sheets.',
    rename: 'The template for the names in the ZIP, such as `{date}_{seller}_{total}`.',
    withCredentials: 'Send cookies to another origin too.',
  } satisfies Described<ListAttributes>,
  properties: {
    files: 'Sources to read. Setting it replaces the list.',
    rules: 'The buyer, the period and the invoices already claimed. Rows that break them are marked.',
    httpHeaders: 'Headers for the requests.',
    save: "Saves a file through the host app's own bridge.",
    strings: 'Replacements for any of the words in the interface.',
  } satisfies Described<ListProperties>,
  members: {
    batch: 'The ticked entries, in the order shown; null while the list is empty.',
    add: 'Adds to the list, as a drop does.',
    download: 'Saves the sheets, the ledger or the renamed originals, and says what was attempted; null if cancelled.',
    print: 'Prints the A4 sheets.',
    markSaved: 'Says that the host has stored the list, so that leaving the page no longer asks first.',
  } satisfies Described<ListMembers>,
  events: {
    progress: 'Another file has been read.',
    load: 'All files have been read.',
    change: 'Entries were read, ticked, sorted, corrected or removed.',
    error: 'Reading or saving failed as a whole.',
    download: 'A file is about to be saved. Cancel it to handle it yourself.',
  } satisfies Described<ListEvents>,
  parts: {
    toolbar: 'The toolbar.',
    list: 'The table of entries.',
    row: 'Each entry.',
    total: 'The total.',
    incomplete: 'The sentence that says why the total may be short.',
    correction: 'The form for typing values.',
    button: 'Every button.',
    viewer: 'The viewer of the chosen invoice.',
  },
};
