// Generated from the Rust types by src/ledger/src/typescript.rs. Do not edit.
import type { IsoDate, Money } from '../api/types.js';
/**
 * The result of adding up a batch.
 */
export type Tally = {
  /**
   * One for each entry.
   */
  verdicts: Array<Verdict>;
  /**
   * What goes on the A4 sheets, in order.
   */
  printed: Array<Printed>;
  /**
   * The entries whose items the ledger lists.
   */
  itemised: Array<number>;
  amount: Money;
  tax: Money;
  total: Money;
  /**
   * What to say beside the total. Null if the batch is complete.
   */
  notice: string | null;
};

/**
 * What an entry is within its batch.
 */
export type Verdict = {
  /**
   * Whether it stands for its invoice in the batch's total. Of several copies, one does.
   */
  counted: boolean;
  /**
   * Its invoice's total, or the amount plus the tax where none is stated.
   */
  total: Money | null;
  /**
   * The index in `entries` of the copy that counts in this one's place.
   */
  duplicateOf: number | null;
  /**
   * The index in `entries` of the invoice that this is a further page of, or the itinerary of.
   */
  partOf: number | null;
  /**
   * Whether the copies of its invoice state different sums.
   */
  sumsDiffer: boolean;
  /**
   * All that needs a look, the most serious first, in the batch's language.
   */
  marks: Array<EntryMark>;
};

/**
 * Something about an entry that needs a look.
 */
export type EntryMark = {
  code: MarkCode;
  /**
   * A `note` needs nothing done.
   */
  level: 'note' | 'caution' | 'fault';
  /**
   * A word or two, for a badge.
   */
  label: string;
  /**
   * A sentence with the details.
   */
  message: string;
  /**
   * Whether it is a reason why the batch is not `complete`.
   */
  affectsTotal: boolean;
};

/**
 * The kind of a mark. Later releases may add to these.
 */
export type MarkCode =
  | 'unread'
  | 'not-an-invoice'
  | 'itinerary'
  | 'duplicate'
  | 'continuation'
  | 'copies-differ'
  | 'no-total'
  | 'computed-total'
  | 'qr-sum'
  | 'unconfirmed'
  | 'typed'
  | 'conflict'
  | 'damaged'
  | 'items-unread'
  | 'outlines'
  | 'other-pages'
  | 'altered'
  | 'unchecked'
  | 'other-buyer'
  | 'claimed'
  | 'out-of-period'
  | 'rule-unchecked';

/**
 * An invoice or an itinerary on the sheets.
 */
export type Printed = {
  /**
   * Its index among the entries.
   */
  entry: number;
  /**
   * Which of that entry's `itineraries` it is. Null for the invoice itself.
   */
  itinerary: number | null;
  /**
   * Whether it belongs to the same invoice as the one before.
   */
  continues: boolean;
  /**
   * Whether it stays legible on a quarter of a sheet.
   */
  isSmall: boolean;
};

/**
 * Why a typed value was refused.
 */
export type Refusal = {
  field: string;
  /**
   * What to type instead, in the reader's language.
   */
  message: string;
};

/**
 * A table.
 */
export type LedgerSheet = {
  /**
   * On its tab.
   */
  name: string;
  /**
   * Each column's heading, and its width in characters.
   */
  columns: Array<[string, number]>;
  /**
   * Below the headings.
   */
  rows: Array<Array<LedgerCell | null>>;
};

/**
 * A value with the type that a spreadsheet must give it.
 */
export type LedgerCell =
  | { type: 'text'; value: string }
  | { type: 'id'; value: string }
  | { type: 'money'; value: Money }
  | { type: 'number'; value: string }
  | { type: 'date'; value: IsoDate };
