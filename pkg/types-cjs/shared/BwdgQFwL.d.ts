import { y as Invoice } from './DynH3Jt0.js';
import { f as Rules, b as BatchOptions, d as EntryMark } from './CA_Nkgna.js';

/** The marks of the rules that an invoice breaks, or that cannot be checked against it. Empty if it keeps them all. */
declare function checkInvoice(invoice: Partial<Invoice>, rules: Rules, { language }?: Pick<BatchOptions, 'language'>): Promise<EntryMark[]>;

export { checkInvoice as c };
