/// <reference lib="dom" />
import { ComponentPublicInstance, HTMLAttributes, VNodeProps, AllowedComponentProps } from 'vue';
import { c as ListMembers, I as InvoiceListElement } from '../shared/Ba9cxsp6.js';
import { L as ListProps, a as ListHandlers } from '../shared/CLf_DQCk.js';
import '../shared/DynH3Jt0.js';
import '../shared/BNqulu3l.js';
import '../shared/CA_Nkgna.js';

interface InvoiceListProps extends ListProps, ListHandlers {
}
/** What a template ref gives. */
interface InvoiceListInstance extends ListMembers, ComponentPublicInstance {
    $el: InvoiceListElement;
    $props: InvoiceListProps & Omit<HTMLAttributes, keyof InvoiceListProps> & VNodeProps & AllowedComponentProps;
}
/** `<invoice-list>` for Vue. */
declare const InvoiceList: new () => InvoiceListInstance;

export { InvoiceList, InvoiceListElement, InvoiceList as default };
export type { InvoiceListInstance, InvoiceListProps };
