/** Registers the list, and the viewer inside it. Does nothing on a server, or if the name is taken. */
export declare function defineInvoiceList(tag?: string): void;
