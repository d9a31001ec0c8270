/// <reference lib="dom" />
export { I as InvoiceListElement } from '../shared/CYew6iPg.js';
import '../shared/Ci_zMPEB.js';
import '../shared/3Zoetc8W.js';
import '../shared/BHTI34PS.js';

/** `<invoice-list>` for Vue 2.6 and 2.7. */
declare const InvoiceList: object;

export { InvoiceList, InvoiceList as default };
