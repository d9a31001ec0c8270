import { o as propsOf, t as _objectSpread2 } from "./objectSpread2-Cm8CyW1o.js";
// www/element/api.ts
const TAG = "pdf-viewer";
const ATTRIBUTE_DEFAULTS = {
	src: "",
	page: 1,
	zoom: "auto",
	rotation: 0,
	scrollMode: "continuous",
	spread: "none",
	flow: false,
	toolbar: "",
	deny: "",
	editable: "",
	lang: "",
	theme: "auto",
	loading: "eager",
	filename: "",
	publicUrl: "",
	miniProgramPage: "",
	withCredentials: false,
	wholeFile: false,
	assetsBase: "",
	accept: "xml image zip",
	watermark: ""
};
const PROPERTIES = [
	"data",
	"httpHeaders",
	"password",
	"save",
	"panel",
	"fullscreen",
	"guideActions",
	"strings",
	"highlights",
	"roots",
	"edits",
	"stamps",
	"tool"
];
// www/frameworks/props.ts
/** The React prop of each event. */
const HANDLERS = {
	load: "onLoad",
	error: "onError",
	warning: "onWarning",
	progress: "onProgress",
	pagechange: "onPageChange",
	zoomchange: "onZoomChange",
	pagerendered: "onPageRendered",
	findchange: "onFindChange",
	panelchange: "onPanelChange",
	fullscreentoggle: "onFullscreenToggle",
	pageclick: "onPageClick",
	highlightclick: "onHighlightClick",
	reachend: "onReachEnd",
	passwordrequest: "onPasswordRequest",
	download: "onDownload",
	edit: "onEdit",
	toolchange: "onToolChange"
};
function apply(element, props, changed) {
	const hasNewSource = changed.includes("src") || changed.includes("data");
	const setsPage = props.page !== void 0 && (hasNewSource || changed.includes("page"));
	for (const name of changed) if (name !== "page") Reflect.set(element, name, props[name]);
	if (setsPage) element.page = props.page;
}
/** The link that stands in the element until it runs, and for good in a browser that is too old. */
function standIn(props) {
	const { src, publicUrl, httpHeaders, filename, toolbar, deny } = props;
	if (toolbar && !/download/i.test(toolbar) || /download/i.test(deny !== null && deny !== void 0 ? deny : "")) return void 0;
	const href = typeof publicUrl === "string" && publicUrl || (httpHeaders ? void 0 : src);
	return typeof href === "string" && href && href.length < 2048 && /^(https?:|[^:]*([/?#]|$))/i.test(href) ? {
		href,
		text: filename || "下载 / Download"
	} : void 0;
}
const VIEWER = _objectSpread2(_objectSpread2({ tag: TAG }, propsOf(ATTRIBUTE_DEFAULTS, PROPERTIES)), {}, {
	handlers: HANDLERS,
	bound: {
		page: {
			events: ["load", "pagechange"],
			read: (viewer) => viewer.page
		},
		zoom: {
			events: ["zoomchange"],
			read: (_, { detail }) => detail.zoom
		},
		panel: {
			events: ["panelchange"],
			read: (_, { detail }) => detail.panel
		},
		fullscreen: {
			events: ["fullscreentoggle"],
			read: (_, { detail }) => detail.fullscreen
		},
		edits: {
			events: ["load", "edit"],
			read: (viewer) => viewer.edits
		},
		tool: {
			events: ["toolchange"],
			read: (_, { detail }) => detail.tool
		}
	},
	apply,
	standIn,
	countPages: (viewer) => viewer.numPages
});
export { HANDLERS, VIEWER };
