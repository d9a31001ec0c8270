import "fapiao-viewer/batch";
import * as Vue from "vue";
import { LIST } from "../../components/batch-props.js";
import { vueComponent } from "../../components/vue-component.js";
// www/frameworks/batch-vue.ts
/** `<invoice-list>` for Vue. */
const InvoiceList = vueComponent("InvoiceList", LIST, {
	h: Vue.h,
	toRaw: Vue.toRaw
});
export { InvoiceList, InvoiceList as default };
