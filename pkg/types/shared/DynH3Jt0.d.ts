type ErrorCode = 'network' | 'http' | 'empty' | 'not-a-document' | 'damaged' | 'password-required' | 'password-wrong' | 'certificate-required' | 'too-large' | 'timeout' | 'asset' | 'unsupported-browser' | 'invalid-edits' | 'not-permitted' | 'aborted';
/** What came in place of a document. `archive` is one that cannot be unpacked here, such as 7z or RAR. */
type Received = 'html' | 'json' | 'xml' | 'image' | 'zip' | 'mail' | 'archive' | 'office' | 'unknown';
interface ErrorDetails {
    /** With `not-a-document`. */
    received?: Received;
    /** With `http`. */
    status?: number;
    /** With `not-a-document` or `http`: what the server's JSON says, such as 登录已过期. Show it as text. */
    serverMessage?: string;
    /** From a batch's `toPdf`: the name of the file that cannot be printed. */
    file?: string;
    /** With `timeout`: what stopped arriving, the file or one of the viewer's own. Absent if a page was slow to draw. */
    waitingFor?: 'file' | 'asset';
    /** With `invalid-edits`: the name of the field at fault. */
    field?: string;
    /** With `invalid-edits`: the index of the mark at fault. */
    mark?: number;
}
/** Every failure of this package. The message says what to do. */
declare class ViewerError extends Error implements ErrorDetails {
    readonly code: ErrorCode;
    readonly received?: Received;
    readonly status?: number;
    readonly serverMessage?: string;
    readonly file?: string;
    readonly waitingFor?: 'file' | 'asset';
    readonly field?: string;
    readonly mark?: number;
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
}

/** In points from the top left of the page as displayed. */
type Rect = [left: number, top: number, right: number, bottom: number];
/** The facts that have a source, and that sources can disagree on. */
type InvoiceField = Exclude<FactName, 'checkCode' | 'remark' | 'drawer'>;
/** A fact that is not printed has no entry. */
interface InvoicePlaces extends Partial<Record<FactName, Place>> {
    items: (Place | null)[];
}
/**
 * What an invoice says of itself. A field that it does not state is null.
 */
type Invoice = {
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
type InvoiceKind = 'rail' | 'air' | 'vehicle' | 'used-vehicle' | 'toll' | 'blockchain' | 'vat-special' | 'vat-ordinary' | 'digital-special' | 'digital-ordinary' | 'general' | 'fiscal' | 'paper-rail' | 'taxi' | 'fixed-amount';
/**
 * The name of one of an invoice's facts.
 */
type FactName = 'kind' | 'code' | 'number' | 'date' | 'buyer' | 'buyerId' | 'seller' | 'sellerId' | 'amount' | 'tax' | 'total' | 'checkCode' | 'remark' | 'drawer';
/**
 * Where a value came from. `ocr` is text recognised in a picture, and `typed` is what a person entered.
 */
type InvoiceSource = 'xml' | 'tags' | 'qr' | 'text' | 'ocr' | 'typed';
/**
 * Yuan with two decimals and no grouping, such as `-1179.68`.
 */
type Money = string;
/**
 * A day, as `YYYY-MM-DD`.
 */
type IsoDate = string;
/**
 * A row of an invoice's table. A discount is a row of its own.
 */
type InvoiceItem = {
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
type Trip = {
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
type InvoiceConflict = {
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
type InvoiceDoubt = 'qr-sum' | 'items-unread' | 'outlines';
/**
 * Where something is printed.
 */
type Place = {
    page: number;
    rect: Rect;
};
/**
 * A ride-hailing itinerary (行程单). It is no invoice, but goes with the invoice of the same total.
 */
type Itinerary = {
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
type Unread = {
    place: Place;
    cause: UnreadCause;
};
/**
 * - `picture`: a photo or scan with no readable QR code.
 * - `outlines`: text that is drawn as shapes or in a font with no Unicode, and no readable QR code.
 * - `number`: it has an invoice's title, table and total, but no number that can be read.
 * - `damaged`: the page, or a picture on it, could not be decoded.
 * - `limit`: the page is past one of the reader's limits.
 */
type UnreadCause = 'picture' | 'outlines' | 'number' | 'damaged' | 'limit';

/** A colour as `#rrggbb`. */
type HexColor = string;
/** Clockwise degrees. */
type Turn = 0 | 90 | 180 | 270;
/** `button` and `signature` fields take no value. */
type FormFieldType = 'text' | 'checkbox' | 'radio' | 'combo' | 'list' | 'button' | 'signature';
/**
 * - `text`, `combo`, `radio`, `list`: a string, which is empty for none. A `multiple` list has an array.
 * - `checkbox`: a boolean. Boxes that share a name and exclude each other have `options`, and a string as `radio` has.
 * - `signature`: whether it is signed. `button`: an empty string.
 */
type FieldValue = string | boolean | string[];
interface FieldOption {
    /** What `value` holds, and what `save` takes. */
    value: string;
    label: string;
}
/** A place where a field shows. */
interface Widget {
    page: number;
    rect: Rect;
    /** Of a check box or a radio button: the option that it stands for. */
    onValue: string | null;
    /** How its content is turned on the page as displayed. */
    rotation: Turn;
    /** Its place in the page's tab order. Only the order has meaning. */
    tabIndex: number;
    /** In points. 0 is the largest size that fits. */
    fontSize: number;
    align: 'left' | 'center' | 'right';
    color: HexColor;
    background: HexColor | null;
    borderColor: HexColor | null;
    /** The words on a button. */
    caption: string | null;
}
interface FormField {
    /** The full name, with a dot after each parent's. */
    name: string;
    /** The name that the form gives it for people. */
    label: string | null;
    type: FormFieldType;
    value: FieldValue;
    /** What Reset gives it. */
    defaultValue: FieldValue;
    options: FieldOption[];
    /** By its own flag, or locked by a signature. */
    readOnly: boolean;
    required: boolean;
    multiline: boolean;
    /** Each character has one of `maxLength` cells. */
    comb: boolean;
    /** Its value is never saved. */
    password: boolean;
    /** In Unicode code points. */
    maxLength: number | null;
    /** Whether a list takes several options. */
    multiple: boolean;
    /** Whether a combo box takes text that is not among its options. */
    editable: boolean;
    /** Whether it has a script, such as one that formats or calculates it. No script is run. */
    scripted: boolean;
    /** Of a Reset button: the names of the fields that it resets. */
    resets: string[] | null;
    /** Hidden ones are left out. */
    widgets: Widget[];
}
/** A PNG, JPEG or other picture. A string is a `data:` URL: stored edits never cause a request or read a path. */
type ImageSource = string | Blob | ArrayBuffer | ArrayBufferView | {
    base64: string;
};
/** A picture that fills `rect`, such as a seal. */
interface ImageMark {
    type: 'image';
    page: number;
    rect: Rect;
    source: ImageSource;
    /** Keeps the element's reader from resizing it. */
    trueSize?: boolean;
    rotation?: Turn;
}
/** Strokes of a pen. The curve runs through the middles between the points, which are its control points. */
interface InkMark {
    type: 'ink';
    page: number;
    strokes: [x: number, y: number][][];
    /** In points; 2 by default. */
    width?: number;
    /** Black by default. */
    color?: HexColor;
}
/** Text that wraps within `rect`. It is set smaller if it would not fit. */
interface TextMark {
    type: 'text';
    page: number;
    rect: Rect;
    text: string;
    /** In points; 12 by default. */
    fontSize?: number;
    /** Black by default. */
    color?: HexColor;
    rotation?: Turn;
}
/** An icon that fills `rect`, with a comment. */
interface NoteMark {
    type: 'note';
    page: number;
    rect: Rect;
    text: string;
    /** Yellow by default. */
    color?: HexColor;
}
interface HighlightMark {
    type: 'highlight';
    page: number;
    rects: Rect[];
    /** Yellow by default. */
    color?: HexColor;
}
type Mark = ImageMark | InkMark | TextMark | NoteMark | HighlightMark;
/** Plain data, to be stored as JSON. Every later release reads it. */
interface Edits {
    version: 1;
    /** Only the fields that were changed, by name. */
    fields: Record<string, FieldValue>;
    /** From the bottom to the top. */
    marks: Mark[];
}
interface SaveOptions extends Partial<Edits> {
    /** Makes all fields, and these marks but for notes, part of the pages. */
    flatten?: boolean;
    signal?: AbortSignal;
}
/**
 * What saving does to a file's digital signatures.
 * - `amended`: they still verify, and readers say that the file was added to since.
 * - `invalidated`: the signature check says that the file was altered, though an update keeps the signed revision.
 * - `dropped`: the saved file is a copy that has none.
 */
type SignatureEffect = 'amended' | 'invalidated' | 'dropped';
/** What may be changed in a document, and what saving does to it. */
interface Editability {
    canFill: boolean;
    canMark: boolean;
    canFlatten: boolean;
    /** Why one of those is false: an encrypted file's permissions, or what its signer allowed. */
    restrictedBy: 'permissions' | 'signature' | null;
    /** An `update` is appended to the file. A damaged PDF needs a `rewrite`, and any other format gives a PDF `copy`. */
    savedAs: 'update' | 'rewrite' | 'copy';
    /** Null if the file is not signed. */
    signatureEffects: {
        fields: SignatureEffect;
        marks: SignatureEffect;
        flatten: SignatureEffect;
    } | null;
    /** The names of the fields that have a script. */
    scriptedFields: string[];
    /** A `hybrid` XFA form has ordinary fields too, and loses its XFA when they are filled. `only` XFA cannot be filled. */
    xfa: 'hybrid' | 'only' | null;
}

/**
 * - `intact`: it verifies, and everything that is drawn or read is what was signed.
 * - `partial`: it verifies, but does not cover everything that is drawn or read.
 * - `altered`: it fails, is broken or was removed, or the document was changed after it.
 * - `unknown`: it is in a form that this package cannot check.
 * - `unchecked`: the check could not be finished.
 */
type SignatureStatus = 'intact' | 'partial' | 'altered' | 'unknown' | 'unchecked';
/**
 * Why a signature is not intact.
 * - `altered`: `mismatch`, `broken`, `removed`, `updated`
 * - `partial`: `uncovered`, `amended`
 * - `unknown`: `unsupported`, `no-certificate`, `blank`
 * - `unchecked`: `truncated`, `limit`
 */
type SignatureCause = 'mismatch' | 'broken' | 'removed' | 'updated' | 'uncovered' | 'amended' | 'unsupported' | 'no-certificate' | 'blank' | 'truncated' | 'limit';
/** A digital signature. None of this says that an invoice is valid or genuine. */
interface Signature {
    status: SignatureStatus;
    /** Null if it is `intact`. */
    cause: SignatureCause | null;
    /** The cause in English, with the page or file concerned. */
    reason: string | null;
    algorithm: 'rsa' | 'ecdsa' | 'sm2' | null;
    /** The common name in the signer's certificate. Unless `trusted`, anyone could have chosen it. */
    signer: string | null;
    /** The common name of that certificate's issuer. */
    issuer: string | null;
    /** The signer's own claim, in ISO 8601: UTC with a `Z`, or as written if the file gives no zone. */
    time: string | null;
    /** Whether it is `intact` or `partial`, and its certificate is one for signing that chained to `roots` at `time`. */
    trusted: boolean;
}
interface SignatureOptions {
    /** PEM texts, each of one or more certificates. */
    roots?: string[];
}

/** Anything that a document can be read from. A string is a URL, unless it is plainly a file's content. */
type Source = string | URL | Request | Response | Blob | ArrayBuffer | ArrayBufferView | {
    base64: string;
};
/** Bytes received so far. `total` is absent when the server does not say. */
interface Progress {
    loaded: number;
    total?: number;
}
/** In any form that `fetch` takes. A header with no value is left out. */
type HttpHeaders = Record<string, string> | Headers | Iterable<readonly string[]>;
interface LoadOptions {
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
type Delivery = 'xml' | 'image' | 'zip';
interface OpenOptions extends LoadOptions {
    /** Which of them to open; all by default. The others are refused with `not-a-document`. */
    accept?: readonly Delivery[];
    password?: string;
    /** Lets a large PDF be read by Range requests, page by page. The document then needs the network while it is open. */
    ranges?: boolean;
    /** Called for each entry as it joins `Doc.warnings`. */
    onWarning?: (warning: Warning) => void;
}
interface FetchAllOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
}
interface RecognitionProgress {
    page: number;
    /** Of the picture at hand, from 0 to 1. */
    share: number;
}
interface RecognitionSettings {
    /** The folder that `fapiao-viewer fetch-models` made: its address, or in Node its path. */
    models: string;
    onProgress?: (progress: RecognitionProgress) => void;
}
interface InvoiceOptions {
    /** Set to false for what a picture's QR code says, at once, without waiting for its text to be recognised. */
    recognize?: boolean;
    signal?: AbortSignal;
}
interface Settings {
    /** Turns on the recognition of text in photos and scans. `null` turns it off again. */
    ocr?: RecognitionSettings | null;
    /** The folder that holds `pkg/`, `fonts/` and `cmaps/`, when it is not where the script is. */
    assetsBase?: string;
    /** Set to false for the same pixels on every device. */
    deviceFonts?: boolean;
    /** Milliseconds without a byte after which any request fails with `timeout`; 45,000 by default. */
    stallTimeout?: number;
}
type WarningCode = 'truncated' | 'damaged' | 'image' | 'font' | 'missing-glyph' | 'asset' | 'network' | 'unsupported' | 'too-large' | 'invalid-edits';
/** Something that is missing from what is shown. */
interface Warning {
    code: WarningCode;
    message: string;
    /** Absent when it concerns the whole file. */
    page?: number;
}
/** In points. */
interface Size {
    width: number;
    height: number;
}
/**
 * A PDF may have layers and annotations for only the `screen`, which is the default, or only for `print`.
 * `filling` is the screen with the fields that can be filled left empty, for inputs to lie over them.
 */
type Purpose = 'screen' | 'print' | 'filling';
interface RenderOptions {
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
interface ImageOptions extends RenderOptions {
    type?: 'image/png' | 'image/jpeg';
}
/** A part of a page, in pixels of the page as scaled and rotated. */
interface TileOptions {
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
interface PdfOptions {
    /** The pages to write, in this order; all by default. */
    pages?: number[];
    /** A text to repeat across each page. */
    watermark?: string;
    /** Called after each page, with the pages written and their total. */
    onProgress?: (progress: Required<Progress>) => void;
    signal?: AbortSignal;
}
/** Opaque RGBA pixels. */
interface Pixels {
    width: number;
    height: number;
    data: Uint8ClampedArray<ArrayBuffer>;
}
/** Characters that follow each other evenly, at one size. */
interface TextSpan {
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
interface Match {
    page: number;
    rects: Rect[];
}
interface FindOptions {
    signal?: AbortSignal;
    /** Called for each match as it is found, while the later pages are still being read. */
    onMatch?: (match: Match) => void;
}
type Face = 'song' | 'kai' | 'hei' | 'fangsong' | 'mono' | 'sans' | 'serif' | 'symbol';
interface FontUse {
    name: string;
    origin: 'embedded' | 'registered' | 'device' | 'bundled';
    /** For a font that is not embedded. */
    face?: Face;
}
interface Bookmark {
    title: string;
    /** Null when the entry leads to no page. */
    page: number | null;
    /** Points down from the top of the page. */
    top?: number;
    children: Bookmark[];
}
/** Has either `page` or `url`. A `url` is http, https, mailto or tel. */
interface Link {
    rect: Rect;
    page?: number;
    top?: number;
    url?: string;
}
/** A sticky note, or a comment on a highlight or a drawing. A reply is a note of its own. */
interface Note {
    rect: Rect;
    text: string;
    /** Empty if the file does not say. */
    author: string;
}
interface Attachment {
    name: string;
    size: number;
    bytes(): Promise<Uint8Array>;
}
interface InvoicesOptions {
    signal?: AbortSignal;
    /** Counts pages, or the files of an archive: those read so far, and all. */
    onProgress?: (progress: Required<Progress>) => void;
    /** Of an archive, read only the file that is shown. */
    shownOnly?: boolean;
}
/** Of an archive's invoice, `pathInArchive` names the file that its pages and places refer to. */
type FoundInvoice = Invoice & {
    pathInArchive?: string;
};
/** An open document. Pages count from 1. */
interface Doc {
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

declare const en: {
    thisApp: string;
    apps: {
        wechat: string;
        wecom: string;
        dingtalk: string;
        alipay: string;
        lark: string;
        weibo: string;
        douyin: string;
        taobao: string;
        baidu_app: string;
        wechat_miniprogram: string;
    };
    titleMenu: string;
    titlePlain: string;
    blocked: string;
    unsure: string;
    tapMenu: string;
    findMenu: string;
    choose: string;
    chooseApple: string;
    again: string;
    againCopy: string;
    titleLink: string;
    tapCopy: string;
    paste: string;
    orLink: string;
    link: string;
    noLink: string;
    findingLink: string;
    linkUnknown: string;
    retry: string;
    container: string;
    native: string;
    actionFailed: string;
    elsewhere: string;
    editsStay: string;
    copy: string;
    copied: string;
    notCopied: string;
    share: string;
    notShared: string;
    download: string;
    attempted: string;
    failed: string;
    picture: string;
    making: string;
    noPicture: string;
    hold: string;
    onlyCopy: string;
    pictureAlt: string;
    pageOf: string;
    previousPage: string;
    nextPage: string;
    back: string;
    close: string;
    notStarted: string;
    otherWays: string;
};
type Texts = typeof en;

/** What was attempted. No browser tells a page whether a file was saved. */
type Strategy = 'anchor' | 'blob' | 'share' | 'system-browser' | 'mini-program' | 'guide' | 'host';
type HostOs = 'android' | 'harmonyos' | 'openharmony' | 'ios' | 'ipados' | 'macos' | 'windows' | 'chromeos' | 'linux' | 'unknown';
/** The app that shows the page. docs/download-hosts.md lists the ids. */
interface Host {
    app: string;
    os: HostOs;
}
interface PlanOptions {
    /** This browser's by default. */
    userAgent?: string;
    /** The file's address, if it needs no headers. Leave it out for a file in memory. */
    url?: string;
    publicUrl?: string;
}
/** What a `save` hook is given. */
interface FileToSave {
    filename: string;
    /** The media type, detected from the bytes. */
    type: string;
    bytes: Uint8Array;
    blob: Blob;
    /** `publicUrl`, or else the file's address if it needs no headers. */
    url?: string;
}
/** Saves through an app's own bridge. Return false to leave it to the usual strategy. */
type SaveHook = (file: FileToSave) => unknown;
/** A button of the host's own in the guide, such as "Send to my mailbox". */
interface GuideAction {
    label: string;
    /** Called in the tap, once the guide has closed. If it throws or rejects, the reader is told. */
    run(file: {
        filename: string;
    }): unknown;
}
interface DownloadOptions extends LoadOptions {
    filename?: string;
    /** The name when the server gives none, and the URL does not end in a document's. */
    defaultName?: string;
    /** A link that works by itself, more than once. A function is called only when such a link is of use. */
    publicUrl?: string | (() => string | Promise<string>);
    save?: SaveHook;
    /** The native page that saves files in a WeChat mini-program, such as `/pages/download/download`. */
    miniProgramPage?: string;
    /** Overrides the plan. */
    strategy?: Strategy;
    /** Plans for this user agent in place of the browser's own. */
    userAgent?: string;
    /** The guide's language; the page's by default. */
    lang?: string;
    /** Replaces any of the guide's words. */
    texts?: Partial<Texts>;
    /** The guide's colours; the system's by default. */
    theme?: 'light' | 'dark' | 'auto';
    /** Makes the picture of a page for the guide's "Save as picture". Called only when a person asks for it. */
    picture?: (page: number) => Promise<Blob>;
    /** How many pages `picture` can make; 1 by default. */
    pages?: number;
    /** Further buttons for the guide. */
    actions?: readonly GuideAction[] | null;
}
interface DownloadResult {
    strategy: Strategy;
}

export { ViewerError as V };
export type { Note as $, Attachment as A, Bookmark as B, InvoiceDoubt as C, DownloadOptions as D, Editability as E, Face as F, GuideAction as G, HexColor as H, ImageMark as I, InvoiceField as J, InvoiceItem as K, LoadOptions as L, InvoiceKind as M, InvoiceOptions as N, OpenOptions as O, InvoicePlaces as P, InvoiceSource as Q, InvoicesOptions as R, SaveHook as S, Texts as T, IsoDate as U, Itinerary as W, Link as X, Mark as Y, Match as Z, Money as _, DownloadResult as a, NoteMark as a0, PdfOptions as a1, Pixels as a2, Place as a3, PlanOptions as a4, Progress as a5, Purpose as a6, Received as a7, RecognitionProgress as a8, RecognitionSettings as a9, Rect as aa, RenderOptions as ab, SaveOptions as ac, Signature as ad, SignatureCause as ae, SignatureEffect as af, SignatureOptions as ag, SignatureStatus as ah, Size as ai, Strategy as aj, TextMark as ak, TextSpan as al, TileOptions as am, Trip as an, Turn as ao, Unread as ap, UnreadCause as aq, Warning as ar, WarningCode as as, Widget as at, Source as b, Doc as c, Settings as d, Delivery as e, Edits as f, ErrorCode as g, FactName as h, FetchAllOptions as i, FieldOption as j, FieldValue as k, FileToSave as l, FindOptions as m, FontUse as n, FormField as o, FormFieldType as p, FoundInvoice as q, HighlightMark as r, Host as s, HostOs as t, HttpHeaders as u, ImageOptions as v, ImageSource as w, InkMark as x, Invoice as y, InvoiceConflict as z };
