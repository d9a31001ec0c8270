import { D as DownloadOptions, b as Source, L as LoadOptions, S as SaveHook, Y as Rect, c as Doc, M as Match, a as DownloadResult, V as ViewerError, a9 as Warning, R as Progress } from './Ci_zMPEB.js';

declare const checkWords: {
    en: {
        signatures: string;
        warningAltered: string;
        warningSignatureLost: string;
        warningConflict: string;
        signatureUnsupported: string;
        signatureUnchecked: string;
        signatureCheckFailed: string;
        signatureNeedsFile: string;
        signatureAmended: string;
        checkNow: string;
        pdfOfAltered: string;
    };
    'zh-CN': {
        signatures: string;
        warningAltered: string;
        warningSignatureLost: string;
        warningConflict: string;
        signatureUnsupported: string;
        signatureUnchecked: string;
        signatureCheckFailed: string;
        signatureNeedsFile: string;
        signatureAmended: string;
        checkNow: string;
        pdfOfAltered: string;
    };
    'zh-TW': {
        signatures: string;
        warningAltered: string;
        warningSignatureLost: string;
        warningConflict: string;
        signatureUnsupported: string;
        signatureUnchecked: string;
        signatureCheckFailed: string;
        signatureNeedsFile: string;
        signatureAmended: string;
        checkNow: string;
        pdfOfAltered: string;
    };
    ja: {
        signatures: string;
        warningAltered: string;
        warningSignatureLost: string;
        warningConflict: string;
        signatureUnsupported: string;
        signatureUnchecked: string;
        signatureCheckFailed: string;
        signatureNeedsFile: string;
        signatureAmended: string;
        checkNow: string;
        pdfOfAltered: string;
    };
};

/** The words of the interface, apart from those in later.ts and invoice.ts. `{name}` stands for a value. */
declare const en: {
    toolbar: string;
    document: string;
    page: string;
    pageNumber: string;
    previousPage: string;
    nextPage: string;
    zoomIn: string;
    zoomOut: string;
    zoomLevel: string;
    more: string;
    sidebar: string;
    facts: string;
    search: string;
    rotate: string;
    mode: string;
    fullscreen: string;
    exitFullscreen: string;
    print: string;
    pdf: string;
    download: string;
    close: string;
    retry: string;
    details: string;
    loading: string;
    errorTitle: string;
    errorNetwork: string;
    errorHttp: string;
    errorDenied: string;
    errorMissing: string;
    errorAsset: string;
    errorBusy: string;
    errorStalled: string;
    serverSays: string;
    stalled: string;
    warningTruncated: string;
    warningContent: string;
    warningImage: string;
    warningFont: string;
    warningAsset: string;
    warningNetwork: string;
};

declare const invoiceWords: {
    en: {
        factsHint: string;
        factsOfPage: string;
        factsOfFirst: string;
        factsConflict: string;
        conflictValues: string;
        otherDocuments: string;
        code: string;
        number: string;
        date: string;
        buyer: string;
        buyerId: string;
        seller: string;
        sellerId: string;
        amount: string;
        tax: string;
        total: string;
        checkCode: string;
        remark: string;
        drawer: string;
        items: string;
        tripPassenger: string;
        tripFrom: string;
        tripTo: string;
        tripDate: string;
        tripTime: string;
        tripService: string;
        tripSeat: string;
        tripFare: string;
        tripIssuer: string;
        doubtQrSum: string;
        doubtItemsUnread: string;
        doubtOutlines: string;
        copyAll: string;
        invoiceOf: string;
        previousInvoice: string;
        nextInvoice: string;
        kind: string;
        kindDigitalOrdinary: string;
        kindDigitalSpecial: string;
        kindVatOrdinary: string;
        kindVatSpecial: string;
        kindToll: string;
        kindRail: string;
        kindAir: string;
        kindVehicle: string;
        kindUsedVehicle: string;
        kindBlockchain: string;
        kindGeneral: string;
        kindFiscal: string;
        kindPaperRail: string;
        kindTaxi: string;
        kindFixedAmount: string;
        unconfirmed: string;
        signedIntact: string;
        signedPartial: string;
        signedAltered: string;
        signedUnknown: string;
        signerTrusted: string;
        signerUnconfirmed: string;
        signer: string;
        issuer: string;
        signedAt: string;
        signatureNote: string;
        checkOnline: string;
        checkCodeEnd: string;
        checkLink: string;
    };
    'zh-CN': {
        factsHint: string;
        factsOfPage: string;
        factsOfFirst: string;
        factsConflict: string;
        conflictValues: string;
        otherDocuments: string;
        code: string;
        number: string;
        date: string;
        buyer: string;
        buyerId: string;
        seller: string;
        sellerId: string;
        amount: string;
        tax: string;
        total: string;
        checkCode: string;
        remark: string;
        drawer: string;
        items: string;
        tripPassenger: string;
        tripFrom: string;
        tripTo: string;
        tripDate: string;
        tripTime: string;
        tripService: string;
        tripSeat: string;
        tripFare: string;
        tripIssuer: string;
        doubtQrSum: string;
        doubtItemsUnread: string;
        doubtOutlines: string;
        copyAll: string;
        invoiceOf: string;
        previousInvoice: string;
        nextInvoice: string;
        kind: string;
        kindDigitalOrdinary: string;
        kindDigitalSpecial: string;
        kindVatOrdinary: string;
        kindVatSpecial: string;
        kindToll: string;
        kindRail: string;
        kindAir: string;
        kindVehicle: string;
        kindUsedVehicle: string;
        kindBlockchain: string;
        kindGeneral: string;
        kindFiscal: string;
        kindPaperRail: string;
        kindTaxi: string;
        kindFixedAmount: string;
        unconfirmed: string;
        signedIntact: string;
        signedPartial: string;
        signedAltered: string;
        signedUnknown: string;
        signerTrusted: string;
        signerUnconfirmed: string;
        signer: string;
        issuer: string;
        signedAt: string;
        signatureNote: string;
        checkOnline: string;
        checkCodeEnd: string;
        checkLink: string;
    };
    'zh-TW': {
        factsHint: string;
        factsOfPage: string;
        factsOfFirst: string;
        factsConflict: string;
        conflictValues: string;
        otherDocuments: string;
        code: string;
        number: string;
        date: string;
        buyer: string;
        buyerId: string;
        seller: string;
        sellerId: string;
        amount: string;
        tax: string;
        total: string;
        checkCode: string;
        remark: string;
        drawer: string;
        items: string;
        tripPassenger: string;
        tripFrom: string;
        tripTo: string;
        tripDate: string;
        tripTime: string;
        tripService: string;
        tripSeat: string;
        tripFare: string;
        tripIssuer: string;
        doubtQrSum: string;
        doubtItemsUnread: string;
        doubtOutlines: string;
        copyAll: string;
        invoiceOf: string;
        previousInvoice: string;
        nextInvoice: string;
        kind: string;
        kindDigitalOrdinary: string;
        kindDigitalSpecial: string;
        kindVatOrdinary: string;
        kindVatSpecial: string;
        kindToll: string;
        kindRail: string;
        kindAir: string;
        kindVehicle: string;
        kindUsedVehicle: string;
        kindBlockchain: string;
        kindGeneral: string;
        kindFiscal: string;
        kindPaperRail: string;
        kindTaxi: string;
        kindFixedAmount: string;
        unconfirmed: string;
        signedIntact: string;
        signedPartial: string;
        signedAltered: string;
        signedUnknown: string;
        signerTrusted: string;
        signerUnconfirmed: string;
        signer: string;
        issuer: string;
        signedAt: string;
        signatureNote: string;
        checkOnline: string;
        checkCodeEnd: string;
        checkLink: string;
    };
    ja: {
        factsHint: string;
        factsOfPage: string;
        factsOfFirst: string;
        factsConflict: string;
        conflictValues: string;
        otherDocuments: string;
        code: string;
        number: string;
        date: string;
        buyer: string;
        buyerId: string;
        seller: string;
        sellerId: string;
        amount: string;
        tax: string;
        total: string;
        checkCode: string;
        remark: string;
        drawer: string;
        items: string;
        tripPassenger: string;
        tripFrom: string;
        tripTo: string;
        tripDate: string;
        tripTime: string;
        tripService: string;
        tripSeat: string;
        tripFare: string;
        tripIssuer: string;
        doubtQrSum: string;
        doubtItemsUnread: string;
        doubtOutlines: string;
        copyAll: string;
        invoiceOf: string;
        previousInvoice: string;
        nextInvoice: string;
        kind: string;
        kindDigitalOrdinary: string;
        kindDigitalSpecial: string;
        kindVatOrdinary: string;
        kindVatSpecial: string;
        kindToll: string;
        kindRail: string;
        kindAir: string;
        kindVehicle: string;
        kindUsedVehicle: string;
        kindBlockchain: string;
        kindGeneral: string;
        kindFiscal: string;
        kindPaperRail: string;
        kindTaxi: string;
        kindFixedAmount: string;
        unconfirmed: string;
        signedIntact: string;
        signedPartial: string;
        signedAltered: string;
        signedUnknown: string;
        signerTrusted: string;
        signerUnconfirmed: string;
        signer: string;
        issuer: string;
        signedAt: string;
        signatureNote: string;
        checkOnline: string;
        checkCodeEnd: string;
        checkLink: string;
    };
};

declare const laterWords: {
    en: {
        pageOf: string;
        zoomAuto: string;
        fitWidth: string;
        fitPage: string;
        cancel: string;
        fetchProgress: string;
        errorHtml: string;
        errorWebPage: string;
        errorOffice: string;
        errorArchive: string;
        errorMail: string;
        errorCertificate: string;
        errorJson: string;
        errorXml: string;
        errorImage: string;
        errorPictureKind: string;
        errorZip: string;
        errorEmpty: string;
        errorUnknown: string;
        errorDamaged: string;
        errorTooLarge: string;
        errorTimeout: string;
        errorBrowser: string;
        openLink: string;
        copyLink: string;
        copied: string;
        copyFailed: string;
        downloadFailed: string;
        otherWays: string;
        printElsewhere: string;
        passwordTitle: string;
        password: string;
        passwordWrong: string;
        open: string;
        previousMatch: string;
        nextMatch: string;
        matches: string;
        noMatches: string;
        searching: string;
        thumbnails: string;
        outline: string;
        attachments: string;
        printProgress: string;
        printFailed: string;
        printHint: string;
        pdfProgress: string;
        pdfIsCopy: string;
        downloadNamed: string;
        back: string;
    };
    'zh-CN': {
        pageOf: string;
        zoomAuto: string;
        fitWidth: string;
        fitPage: string;
        cancel: string;
        fetchProgress: string;
        errorHtml: string;
        errorWebPage: string;
        errorOffice: string;
        errorArchive: string;
        errorMail: string;
        errorCertificate: string;
        errorJson: string;
        errorXml: string;
        errorImage: string;
        errorPictureKind: string;
        errorZip: string;
        errorEmpty: string;
        errorUnknown: string;
        errorDamaged: string;
        errorTooLarge: string;
        errorTimeout: string;
        errorBrowser: string;
        openLink: string;
        copyLink: string;
        copied: string;
        copyFailed: string;
        downloadFailed: string;
        otherWays: string;
        printElsewhere: string;
        passwordTitle: string;
        password: string;
        passwordWrong: string;
        open: string;
        previousMatch: string;
        nextMatch: string;
        matches: string;
        noMatches: string;
        searching: string;
        thumbnails: string;
        outline: string;
        attachments: string;
        printProgress: string;
        printFailed: string;
        printHint: string;
        pdfProgress: string;
        pdfIsCopy: string;
        downloadNamed: string;
        back: string;
    };
    'zh-TW': {
        pageOf: string;
        zoomAuto: string;
        fitWidth: string;
        fitPage: string;
        cancel: string;
        fetchProgress: string;
        errorHtml: string;
        errorWebPage: string;
        errorOffice: string;
        errorArchive: string;
        errorMail: string;
        errorCertificate: string;
        errorJson: string;
        errorXml: string;
        errorImage: string;
        errorPictureKind: string;
        errorZip: string;
        errorEmpty: string;
        errorUnknown: string;
        errorDamaged: string;
        errorTooLarge: string;
        errorTimeout: string;
        errorBrowser: string;
        openLink: string;
        copyLink: string;
        copied: string;
        copyFailed: string;
        downloadFailed: string;
        otherWays: string;
        printElsewhere: string;
        passwordTitle: string;
        password: string;
        passwordWrong: string;
        open: string;
        previousMatch: string;
        nextMatch: string;
        matches: string;
        noMatches: string;
        searching: string;
        thumbnails: string;
        outline: string;
        attachments: string;
        printProgress: string;
        printFailed: string;
        printHint: string;
        pdfProgress: string;
        pdfIsCopy: string;
        downloadNamed: string;
        back: string;
    };
    ja: {
        pageOf: string;
        zoomAuto: string;
        fitWidth: string;
        fitPage: string;
        cancel: string;
        fetchProgress: string;
        errorHtml: string;
        errorWebPage: string;
        errorOffice: string;
        errorArchive: string;
        errorMail: string;
        errorCertificate: string;
        errorJson: string;
        errorXml: string;
        errorImage: string;
        errorPictureKind: string;
        errorZip: string;
        errorEmpty: string;
        errorUnknown: string;
        errorDamaged: string;
        errorTooLarge: string;
        errorTimeout: string;
        errorBrowser: string;
        openLink: string;
        copyLink: string;
        copied: string;
        copyFailed: string;
        downloadFailed: string;
        otherWays: string;
        printElsewhere: string;
        passwordTitle: string;
        password: string;
        passwordWrong: string;
        open: string;
        previousMatch: string;
        nextMatch: string;
        matches: string;
        noMatches: string;
        searching: string;
        thumbnails: string;
        outline: string;
        attachments: string;
        printProgress: string;
        printFailed: string;
        printHint: string;
        pdfProgress: string;
        pdfIsCopy: string;
        downloadNamed: string;
        back: string;
    };
};

declare const recognitionWords: {
    en: {
        recognizing: string;
        stopRecognizing: string;
    };
    'zh-CN': {
        recognizing: string;
        stopRecognizing: string;
    };
    'zh-TW': {
        recognizing: string;
        stopRecognizing: string;
    };
    ja: {
        recognizing: string;
        stopRecognizing: string;
    };
};

declare const toolWords: {
    en: {
        denied: string;
        copyProgress: string;
        copyAgain: string;
        copyUnread: string;
        copyOmits: string;
        noText: string;
        someText: string;
        note: string;
        printWhich: string;
        printFrom: string;
        printTo: string;
        printBadRange: string;
        printTooMany: string;
        printOmits: string;
        printOnePage: string;
    };
    'zh-CN': {
        denied: string;
        copyProgress: string;
        copyAgain: string;
        copyUnread: string;
        copyOmits: string;
        noText: string;
        someText: string;
        note: string;
        printWhich: string;
        printFrom: string;
        printTo: string;
        printBadRange: string;
        printTooMany: string;
        printOmits: string;
        printOnePage: string;
    };
    'zh-TW': {
        denied: string;
        copyProgress: string;
        copyAgain: string;
        copyUnread: string;
        copyOmits: string;
        noText: string;
        someText: string;
        note: string;
        printWhich: string;
        printFrom: string;
        printTo: string;
        printBadRange: string;
        printTooMany: string;
        printOmits: string;
        printOnePage: string;
    };
    ja: {
        denied: string;
        copyProgress: string;
        copyAgain: string;
        copyUnread: string;
        copyOmits: string;
        noText: string;
        someText: string;
        note: string;
        printWhich: string;
        printFrom: string;
        printTo: string;
        printBadRange: string;
        printTooMany: string;
        printOmits: string;
        printOnePage: string;
    };
};

/** Every word of the interface. `{name}` stands for a value. */
type Strings = typeof en & typeof laterWords.en & typeof toolWords.en & typeof checkWords.en & typeof recognitionWords.en & typeof invoiceWords.en;

declare const TAG = "pdf-viewer";
type Fit = 'auto' | 'page-width' | 'page-fit';
/** A way to fit the page, or a factor from 0.1 to 16, where 1 is the paper's true size. */
type Zoom = Fit | number;
type ScrollMode = 'continuous' | 'page';
/** Which pages are the left ones of a pair. */
type Spread = 'none' | 'odd' | 'even';
type PanelName = 'pages' | 'outline' | 'attachments' | 'facts';
/** What the `toolbar` attribute may list, in the default order. */
declare const CONTROLS: readonly ["sidebar", "pages", "zoom", "facts", "search", "rotate", "mode", "fullscreen", "print", "pdf", "download"];
type Control = (typeof CONTROLS)[number];
/** The properties that have an attribute, whose name is the property's in kebab case. */
interface ViewerAttributes {
    src: string;
    page: number;
    zoom: Zoom;
    rotation: number;
    scrollMode: ScrollMode;
    spread: Spread;
    flow: boolean;
    toolbar: string;
    deny: string;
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
/** A mark on a page, such as one of an invoice's `places`. */
interface Highlight {
    page: number;
    rect: Rect;
    /** Any CSS colour. An opaque one is made translucent. */
    color?: string;
    /** A short text that is shown beside it. */
    label?: string;
}
/** A position in points from the top left of a page, before `rotation`. */
interface PagePoint {
    page: number;
    x: number;
    y: number;
}
interface ViewerDownloadOptions extends DownloadOptions {
    /** `pdf` saves an unsigned copy as a PDF, with the watermark. */
    as?: 'pdf';
}
/** The properties that have no attribute. */
interface ViewerProperties {
    data: Source | null | undefined;
    httpHeaders: LoadOptions['httpHeaders'];
    password: string | undefined;
    save: SaveHook | undefined;
    panel: PanelName | null;
    fullscreen: boolean;
    guideActions: DownloadOptions['actions'];
    /** `guide` holds the words of the download guide. */
    strings: (Partial<Strings> & {
        guide?: DownloadOptions['texts'];
    }) | undefined;
    highlights: readonly Highlight[] | null | undefined;
    roots: string[] | null | undefined;
}
interface ViewerState {
    readonly numPages: number;
    readonly document: Doc | null;
    readonly scale: number;
}
/** Pages to print, both ends included. */
interface PageRange {
    from?: number;
    to?: number;
}
interface ViewerMethods {
    goToPage(page: number): void;
    goTo(place: {
        page: number;
        rect?: Rect | null;
    }): void;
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
}
/** The `detail` of each event. None of them bubbles. */
interface ViewerEvents {
    load: {
        numPages: number;
        format: Doc['format'];
    };
    error: ViewerError;
    warning: Warning;
    progress: Progress;
    pagechange: {
        page: number;
        numPages: number;
    };
    zoomchange: {
        zoom: Zoom;
        scale: number;
    };
    pagerendered: {
        page: number;
    };
    pageclick: PagePoint;
    highlightclick: {
        index: number;
    };
    reachend: null;
    /** `index` is -1 while there is no current match. `textless` tells of pages without text, if nothing was found. */
    findchange: {
        query: string;
        index: number;
        total: number;
        searching: boolean;
        textless: 'some' | 'all' | null;
    };
    panelchange: {
        panel: PanelName | null;
    };
    fullscreentoggle: {
        fullscreen: boolean;
    };
    passwordrequest: {
        wrong: boolean;
    };
    download: {
        filename?: string;
        attachment?: string;
        as?: 'pdf';
    };
}
type ViewerEventMap = Omit<HTMLElementEventMap, keyof ViewerEvents> & {
    [Name in keyof ViewerEvents]: CustomEvent<ViewerEvents[Name]>;
};
interface PdfViewerElement extends HTMLElement, ViewerAttributes, ViewerProperties, ViewerState, ViewerMethods {
    addEventListener<Name extends keyof ViewerEventMap>(type: Name, listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
    removeEventListener<Name extends keyof ViewerEventMap>(type: Name, listener: (this: PdfViewerElement, event: ViewerEventMap[Name]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
declare global {
    interface HTMLElementTagNameMap {
        [TAG]: PdfViewerElement;
    }
}
/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
declare const DESCRIPTIONS: {
    attributes: {
        src: string;
        page: string;
        zoom: string;
        rotation: string;
        scrollMode: string;
        spread: string;
        flow: string;
        toolbar: string;
        deny: string;
        lang: string;
        theme: string;
        loading: string;
        filename: string;
        publicUrl: string;
        miniProgramPage: string;
        withCredentials: string;
        wholeFile: string;
        assetsBase: string;
        accept: string;
        watermark: string;
    };
    properties: {
        data: string;
        httpHeaders: string;
        password: string;
        save: string;
        panel: string;
        fullscreen: string;
        guideActions: string;
        strings: string;
        highlights: string;
        roots: string;
    };
    state: {
        numPages: string;
        document: string;
        scale: string;
    };
    methods: {
        goToPage: string;
        goTo: string;
        pointAt: string;
        nextPage: string;
        previousPage: string;
        zoomIn: string;
        zoomOut: string;
        find: string;
        findNext: string;
        findPrevious: string;
        download: string;
        print: string;
    };
    events: {
        load: string;
        error: string;
        warning: string;
        progress: string;
        pagechange: string;
        zoomchange: string;
        pagerendered: string;
        findchange: string;
        panelchange: string;
        fullscreentoggle: string;
        pageclick: string;
        highlightclick: string;
        reachend: string;
        passwordrequest: string;
        download: string;
    };
    slots: {
        'toolbar-start': string;
        toolbar: string;
        'page-1': string;
        empty: string;
        loading: string;
        error: string;
    };
    parts: {
        toolbar: string;
        button: string;
        download: string;
        viewport: string;
        page: string;
        loading: string;
        error: string;
        password: string;
        warning: string;
        menu: string;
        search: string;
        note: string;
        print: string;
        match: string;
        highlight: string;
        'highlight-label': string;
        sidebar: string;
        facts: string;
    };
    variables: {
        '--pdf-viewer-accent': string;
        '--pdf-viewer-on-accent': string;
        '--pdf-viewer-background': string;
        '--pdf-viewer-surface': string;
        '--pdf-viewer-text': string;
        '--pdf-viewer-muted': string;
        '--pdf-viewer-border': string;
        '--pdf-viewer-highlight': string;
        '--pdf-viewer-radius': string;
        '--pdf-viewer-font': string;
        '--pdf-viewer-page-shadow': string;
        '--pdf-viewer-sticky-top': string;
        '--pdf-viewer-scale': string;
    };
};

export { DESCRIPTIONS as D, TAG as T };
export type { Control as C, Fit as F, Highlight as H, PdfViewerElement as P, Strings as S, ViewerProperties as V, Zoom as Z, ViewerEvents as a, ViewerMethods as b, ViewerState as c, ViewerAttributes as d, PagePoint as e, PageRange as f, PanelName as g, ScrollMode as h, Spread as i, ViewerDownloadOptions as j, ViewerEventMap as k };
