/// <reference lib="dom" />
import 'fapiao-viewer/batch';
import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type { InvoiceListElement } from '../batch/list/api.js';
import { type ListHandlers, type ListProps } from './batch-props.js';
export type { InvoiceListElement };
export interface InvoiceListProps extends ListProps, ListHandlers, Omit<HTMLAttributes<InvoiceListElement>, keyof ListProps | keyof ListHandlers> {
}
/** `<invoice-list>` for React. Its ref is the element. */
export declare const InvoiceList: ForwardRefExoticComponent<InvoiceListProps & RefAttributes<InvoiceListElement>>;
export default InvoiceList;
