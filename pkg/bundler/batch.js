import { _ as start } from 'fapiao-viewer';
import chunks from '../bundler/code/batch.js';
const entry = start('batch.js', chunks);
export const checkInvoice = entry.checkInvoice;
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
