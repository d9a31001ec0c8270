// The list's state, and the requests that its parts may make.
import type { DownloadOptions, DownloadResult } from '../../download/types.js';
import type { Frame } from '../../element/frame.js';
import type { Values, Word } from '../../element/language/words.js';
import type { Store } from '../../element/state/store.js';
import type { Batch, BatchProgress, BatchSource, Entry } from '../types.js';
import type { ExportFormat, ListAttributes, ListEvents, ListProperties } from './api.js';
import type { ListWord } from './words.js';

/** The columns, which are also the fields that a reader can correct. */
export type Column = 'seller' | 'number' | 'date' | 'total';

export interface Order {
  column: Column;
  descending: boolean;
}

/** An entry, with an id that it keeps while others come and go. */
export interface Item {
  id: number;
  entry: Entry;
}

/** An item as it is shown. Its entry has the marks that it gets among all the others. */
export interface Row extends Item {
  /** The ids of an invoice and of its copies, further pages and itinerary, which are ticked as one. The first leads. */
  group: number[];
  isTicked: boolean;
}

/** Reading or exporting that is under way. */
export interface Work {
  word: ListWord;
  progress?: BatchProgress;
  cancel(): void;
}

export interface Notice {
  word: ListWord | Word;
  values?: Values;
  retry?: () => unknown;
}

export interface State {
  settings: ListAttributes & ListProperties;
  /** In the order shown. */
  rows: Row[];
  /** Unset while the rows are in the order of their sources. */
  order?: Order;
  /** What the total and the exports are made of. */
  batch?: Batch;
  /** The id of the row that the viewer shows. */
  chosen?: number;
  /** The ids of the rows that were added last, to a list that already had some. */
  added: number[];
  /** The removals that can be undone, the latest last. */
  removals: Item[][];
  /** Whether the reader has changed the list since it was last saved or printed. */
  isUnsaved: boolean;
  /** The A4 sheets, while the viewer shows them in place of the chosen row. */
  sheets?: Blob;
  /** Whether there is room for only one of the list and the viewer. */
  isNarrow: boolean;
  /** Whether that one is the viewer. */
  isPreviewing: boolean;
  isCorrecting: boolean;
  showsOptions: boolean;
  /** Whether the page is in an app, such as WeChat, that can neither save nor print a file that was made here. */
  cannotSave: boolean;
  works: Work[];
  notice?: Notice;
}

export interface Requests {
  // pile.ts
  /** The host's change, which cannot be undone. */
  replace(sources: BatchSource[]): Promise<void>;
  add(sources: BatchSource[]): Promise<void>;
  /** Reads a row's file again, in its place. */
  readAgain(id: number, password?: string): void;
  remove(ids: number[]): void;
  clear(): void;
  undo(): void;
  /** Rejects with a RangeError that names the `field`, if a value is not valid. */
  correct(id: number, fields: Partial<Record<Column, string | null>>): Promise<void>;
  /** The ticked batch, once all reading and counting is done. */
  settled(): Promise<Batch | undefined>;

  // counting.ts
  /** Works out the marks, the groups and the total of these items, or again of the same ones. */
  count(items?: Item[]): Promise<Batch | undefined>;
  /** Settles when nothing is being counted. */
  counted(): Promise<void>;
  tick(ids: number[], isTicked: boolean): void;
  sort(column: Column): void;

  // exports.ts
  download(format: ExportFormat, options?: DownloadOptions): Promise<DownloadResult | null>;
  print(): Promise<void>;
  showPictures(): Promise<void>;

  // preview.ts
  /** Shows sheets in the viewer, and prints them from there. */
  printSheets(sheets: Blob): Promise<void>;
}

export type ListStore = Store<State, Requests, ListEvents>;

export interface Context {
  store: ListStore;
  frame: Frame<ListWord>;
  language: Frame<ListWord>['language'];
}

export const chosenRow = ({ rows, chosen }: State): Row | undefined => rows.find(({ id }) => id === chosen);
