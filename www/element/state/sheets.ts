/** Sheets that this package has made of other invoices. The viewer reads no facts from them, as they are not one invoice. */
export const madeOfInvoices = new WeakSet<object>();
