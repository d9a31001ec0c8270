/// <reference lib="dom" />
export { I as InvoiceListElement } from '../shared/Ba9cxsp6.js';
import '../shared/DynH3Jt0.js';
import '../shared/BNqulu3l.js';
import '../shared/CA_Nkgna.js';

/** `<invoice-list>` for Vue 2.6 and 2.7. */
declare const InvoiceList: object;

export { InvoiceList, InvoiceList as default };
