export { readInvoices } from './read.js';
export type * from './types.js';
