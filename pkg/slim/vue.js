import "fapiao-viewer/slim";
import * as Vue from "vue";
import { engineHint } from "../components/preload.js";
import { VIEWER } from "../components/props.js";
import { THUMBNAIL } from "../components/thumbnail-props.js";
import { vueComponent } from "../components/vue-component.js";
// www/frameworks/vue.ts
const vue3 = {
	h: Vue.h,
	toRaw: Vue.toRaw
};
/** `<pdf-viewer>` for Vue, with `v-model:page` and `v-model:zoom`, or in Vue 2 `v-model` and `.sync`. */
const PdfViewer = vueComponent("PdfViewer", VIEWER, vue3, (props) => engineHint(props, "pkg/engine/baseline-8ddbdce4/core.wasm"));
/** `<pdf-thumbnail>` for Vue. */
const PdfThumbnail = /* @__PURE__ */ vueComponent("PdfThumbnail", THUMBNAIL, vue3);
export { PdfThumbnail, PdfViewer, PdfViewer as default };
