/// <reference lib="dom" />
import { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import { I as InvoiceListElement } from '../shared/Ba9cxsp6.js';
import { L as ListProps, a as ListHandlers } from '../shared/CLf_DQCk.js';
import '../shared/DynH3Jt0.js';
import '../shared/BNqulu3l.js';
import '../shared/CA_Nkgna.js';

interface InvoiceListProps extends ListProps, ListHandlers, Omit<HTMLAttributes<InvoiceListElement>, keyof ListProps | keyof ListHandlers> {
}
/** `<invoice-list>` for React. Its ref is the element. */
declare const InvoiceList: ForwardRefExoticComponent<InvoiceListProps & RefAttributes<InvoiceListElement>>;

export { InvoiceList, InvoiceListElement, InvoiceList as default };
export type { InvoiceListProps };
