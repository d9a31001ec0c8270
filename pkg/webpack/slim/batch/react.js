'use client';
import "fapiao-viewer/slim/batch";
import { LIST } from "../../../components/batch-props.js";
import { reactComponent } from "../../../components/react-component.js";
// www/frameworks/batch-react.ts
/** `<invoice-list>` for React. Its ref is the element. */
const InvoiceList = reactComponent("InvoiceList", LIST);
export { InvoiceList, InvoiceList as default };
