import { defineInvoiceList } from './list/element.js';

export { defineInvoiceList };
export type { ExportFormat, InvoiceListElement, ListEventMap, ListEvents, ListStrings } from './list/api.js';
export { readInvoices } from './read.js';
export { checkInvoice } from './rules.js';
export type * from './types.js';

defineInvoiceList();
