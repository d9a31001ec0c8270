// Generated from the Rust types by src/ledger/src/typescript.rs. Do not edit.

/** In points from the top left of the page as displayed. */
export type Rect = [left: number, top: number, right: number, bottom: number];

/** The facts that have a source, and that sources can disagree on. */
export type InvoiceField = Exclude<FactName, 'checkCode' | 'remark' | 'drawer'>;

/** A fact that is not printed has no entry. */
export interface InvoicePlaces extends Partial<Record<FactName, Place>> {
  items: (Place | null)[];
}

/**
 * What an invoice says of itself. A field that it does not state is null.
 */
export type Invoice = {
  kind: InvoiceKind | null;
  /**
   * 发票代码. Fully digital invoices have none.
   */
  code: string | null;
  number: string | null;
  date: IsoDate | null;
  buyer: string | null;
  buyerId: string | null;
  seller: string | null;
  sellerId: string | null;
  /**
   * Before tax.
   */
  amount: Money | null;
  tax: Money | null;
  total: Money | null;
  /**
   * 校验码, without spaces.
   */
  checkCode: string | null;
  /**
   * 备注, with its line breaks.
   */
  remark: string | null;
  /**
   * 开票人.
   */
  drawer: string | null;
  /**
   * Identifies the invoice, in this and later releases: a number of 20 digits, or else `code-number`.
   */
  key: string | null;
  /**
   * The kind's Chinese name.
   */
  title: string | null;
  /**
   * What the tax office's online check asks for after the date. Null for a kind that is checked elsewhere.
   */
  checkField: 'amount' | 'total' | 'checkCode' | null;
  trip: Trip | null;
  items: Array<InvoiceItem>;
  /**
   * Its first page; null for an XML that is not drawn.
   */
  page: number | null;
  lastPage: number | null;
  /**
   * Its part of `page`: all of it, unless the sheet holds another document too.
   */
  rect: Rect | null;
  /**
   * The page number that `page` prints, as in 共3页 第2页. Past 1, the invoice begins in another file.
   */
  printedPage: number | null;
  /**
   * Where the facts are printed, whichever source gave them. `items` has one place, or null, for each item.
   */
  places: InvoicePlaces;
  sources: Partial<Record<InvoiceField, InvoiceSource>>;
  conflicts: Array<InvoiceConflict>;
  /**
   * What could not be read or confirmed.
   */
  doubts: Array<InvoiceDoubt>;
  /**
   * The values that were recognised in a picture and that nothing else bears out. A person should check them.
   */
  unconfirmed: Array<FactName>;
};

/**
 * The kind of an invoice. `digital-` kinds are 数电票, and `vat-` kinds the older invoices that have a code.
 */
export type InvoiceKind =
  | 'rail'
  | 'air'
  | 'vehicle'
  | 'used-vehicle'
  | 'toll'
  | 'blockchain'
  | 'vat-special'
  | 'vat-ordinary'
  | 'digital-special'
  | 'digital-ordinary'
  | 'general'
  | 'fiscal'
  | 'paper-rail'
  | 'taxi'
  | 'fixed-amount';

/**
 * The name of one of an invoice's facts.
 */
export type FactName =
  | 'kind'
  | 'code'
  | 'number'
  | 'date'
  | 'buyer'
  | 'buyerId'
  | 'seller'
  | 'sellerId'
  | 'amount'
  | 'tax'
  | 'total'
  | 'checkCode'
  | 'remark'
  | 'drawer';

/**
 * Where a value came from. `ocr` is text recognised in a picture, and `typed` is what a person entered.
 */
export type InvoiceSource = 'xml' | 'tags' | 'qr' | 'text' | 'ocr' | 'typed';

/**
 * Yuan with two decimals and no grouping, such as `-1179.68`.
 */
export type Money = string;

/**
 * A day, as `YYYY-MM-DD`.
 */
export type IsoDate = string;

/**
 * A row of an invoice's table. A discount is a row of its own.
 */
export type InvoiceItem = {
  name: string | null;
  spec: string | null;
  unit: string | null;
  /**
   * With as many decimals as the file gives, as is `price`.
   */
  quantity: string | null;
  price: string | null;
  amount: Money | null;
  /**
   * Such as `13%`, `免税`, `不征税` or `***`.
   */
  rate: string | null;
  tax: Money | null;
  /**
   * The columns that only some kinds have, by their headings, such as a toll's 车牌号. Absent if there are none.
   */
  extra?: Record<string, string>;
};

/**
 * The journey of a railway ticket, an air ticket or a passenger transport invoice.
 */
export type Trip = {
  passenger: string | null;
  from: string | null;
  to: string | null;
  /**
   * The day of departure.
   */
  date: IsoDate | null;
  /**
   * The time of departure, as `HH:MM`.
   */
  time: string | null;
  /**
   * The train or the flight.
   */
  service: string | null;
  /**
   * The class of the seat or the cabin.
   */
  seat: string | null;
  fare: Money | null;
  /**
   * An air ticket's 填开单位.
   */
  issuer: string | null;
};

/**
 * Sources that disagree, sums that do not add up, or items that do not make the amount.
 */
export type InvoiceConflict = {
  code: 'disagreement' | 'sum' | 'items';
  field: InvoiceField;
  /**
   * What the field would be by the other source, or by the sum.
   */
  other: string;
  /**
   * Both values, in English.
   */
  message: string;
};

/**
 * - `qr-sum`: the total is known only from the QR code, which may omit the sign or hold the amount before tax.
 * - `items-unread`: it has a table of items, of which no row could be read.
 * - `outlines`: its text is drawn as shapes, so only its QR code was read.
 */
export type InvoiceDoubt = 'qr-sum' | 'items-unread' | 'outlines';

/**
 * Where something is printed.
 */
export type Place = { page: number; rect: Rect };

/**
 * A ride-hailing itinerary (行程单). It is no invoice, but goes with the invoice of the same total.
 */
export type Itinerary = {
  total: Money;
  page: number;
  lastPage: number;
  /**
   * Its part of `page`.
   */
  rect: Rect;
};

/**
 * A page or a picture that may hold an invoice, but could not be read.
 */
export type Unread = { place: Place; cause: UnreadCause };

/**
 * - `picture`: a photo or scan with no readable QR code.
 * - `outlines`: text that is drawn as shapes or in a font with no Unicode, and no readable QR code.
 * - `number`: it has an invoice's title, table and total, but no number that can be read.
 * - `damaged`: the page, or a picture on it, could not be decoded.
 * - `limit`: the page is past one of the reader's limits.
 */
export type UnreadCause = 'picture' | 'outlines' | 'number' | 'damaged' | 'limit';
