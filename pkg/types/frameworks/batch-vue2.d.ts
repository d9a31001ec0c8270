/// <reference lib="dom" />
import 'fapiao-viewer/batch';
export type { InvoiceListElement } from '../batch/list/api.js';
/** `<invoice-list>` for Vue 2.6 and 2.7. */
export declare const InvoiceList: object;
export default InvoiceList;
