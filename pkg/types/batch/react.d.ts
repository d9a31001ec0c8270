/// <reference lib="dom" />
import { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import { I as InvoiceListElement } from '../shared/CYew6iPg.js';
import { L as ListProps, a as ListHandlers } from '../shared/CbFE_yhl.js';
import '../shared/Ci_zMPEB.js';
import '../shared/3Zoetc8W.js';
import '../shared/BHTI34PS.js';

interface InvoiceListProps extends ListProps, ListHandlers, Omit<HTMLAttributes<InvoiceListElement>, keyof ListProps | keyof ListHandlers> {
}
/** `<invoice-list>` for React. Its ref is the element. */
declare const InvoiceList: ForwardRefExoticComponent<InvoiceListProps & RefAttributes<InvoiceListElement>>;

export { InvoiceList, InvoiceListElement, InvoiceList as default };
export type { InvoiceListProps };
