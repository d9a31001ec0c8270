// What the list knows, and what its parts may ask for.
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import type { Frame } from '../../element/frame.js';
import type { Values, Word } from '../../element/language/words.js';
import type { Store } from '../../element/state/store.js';
import type { Batch, BatchProgress, BatchSource, Entry } from '../types.js';
import type { ExportFormat, ListAttributes, ListEvents, ListProperties } from './api.js';
import type { ListWord } from './words.js';

export type Column = 'seller' | 'number' | 'date' | 'total';

export interface Order {
  column: Column;
  descending: boolean;
}

/** Reading or exporting, of which there is one at a time. */
export interface Work {
  word: ListWord;
  progress?: BatchProgress;
  cancel(): void;
}

export interface State {
  settings: ListAttributes & ListProperties;
  /** In the order of their sources. */
  entries: Entry[];
  /** Unset while the rows are in the order of their sources. */
  order?: Order;
  /** The entries as shown. */
  rows: Entry[];
  unticked: ReadonlySet<Entry>;
  /** The ticked rows as a batch, and what it makes of each of them. */
  counted?: { batch: Batch; of: ReadonlyMap<Entry, Entry> };
  chosen?: Entry;
  /** The A4 sheets, while the viewer shows them in place of the chosen entry. */
  sheets?: Blob;
  /** Whether there is room for only one of the list and the viewer. */
  isNarrow: boolean;
  /** Whether that one is the viewer. */
  isPreviewing: boolean;
  showsOptions: boolean;
  work?: Work;
  notice?: { word: ListWord | Word; values?: Values };
}

export interface Requests {
  replace(sources: BatchSource[]): Promise<void>;
  add(sources: BatchSource[]): Promise<void>;
  /** Reads a locked entry's file again, in its place. */
  unlock(entry: Entry, password?: string): void;
  tick(entries: Entry[], ticked: boolean): void;
  sort(column: Column): void;
  /** The ticked batch, once all reading and counting is done. */
  settled(): Promise<Batch | undefined>;
  download(format: ExportFormat, options?: DownloadOptions): Promise<DownloadResult | null>;
  print(): Promise<void>;
  /** Shows sheets in the viewer, and prints them from there. */
  printSheets(sheets: Blob): Promise<void>;
}

export type ListStore = Store<State, Requests, ListEvents>;

export interface Context {
  store: ListStore;
  frame: Frame<ListWord>;
  language: Frame<ListWord>['language'];
}
