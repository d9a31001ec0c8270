/// <reference lib="dom" />
import 'fapiao-viewer/batch';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNodeProps } from 'vue';
import type { InvoiceListElement, ListMembers } from '../batch/list/api.js';
import { type ListHandlers, type ListProps } from './batch-props.js';
export type { InvoiceListElement };
export interface InvoiceListProps extends ListProps, ListHandlers {
}
/** What a template ref gives. */
export interface InvoiceListInstance extends ListMembers, ComponentPublicInstance {
    $el: InvoiceListElement;
    $props: InvoiceListProps & Omit<HTMLAttributes, keyof InvoiceListProps> & VNodeProps & AllowedComponentProps;
}
/** `<invoice-list>` for Vue. */
export declare const InvoiceList: new () => InvoiceListInstance;
export default InvoiceList;
