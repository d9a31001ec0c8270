import type { InvoiceListElement, ListAttributes, ListEvents, ListProperties } from '../batch/list/api.js';
import type { Wrapped } from './wrapping.js';
export type ListProps = Partial<ListAttributes & ListProperties>;
declare const HANDLERS: {
    readonly progress: "onProgress";
    readonly load: "onLoad";
    readonly change: "onChange";
    readonly error: "onError";
    readonly download: "onDownload";
};
export type ListHandlers = {
    [Name in keyof ListEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ListEvents[Name]>) => void;
};
export declare const LIST: Wrapped<InvoiceListElement, ListProps>;
export {};
