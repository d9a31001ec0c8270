'use client';
import "fapiao-viewer";
import * as dom from "react-dom";
import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from "react";
// www/frameworks/preload.ts
/** Every browser that knows this query runs the SIMD engine. The others, which may not, ignore the hint. */
const RUNS_SIMD = "(scripting: enabled)";
/** `emitted` is the address that the server's bundler gave the engine, if it knows one. */
function engineHint({ assetsBase, loading }, emitted) {
	const href = assetsBase ? `${assetsBase.replace(/\/?$/, "/")}pkg/${"./engine/baseline-6b9dbb54/core.wasm".slice(2)}` : emitted;
	if (!href || loading === "lazy") return void 0;
	return {
		href,
		as: "fetch",
		crossOrigin: "anonymous",
		media: /\/simd-/.test("./engine/baseline-6b9dbb54/core.wasm") ? RUNS_SIMD : void 0
	};
}
// www/element/api.ts
const TAG = "pdf-viewer";
const ATTRIBUTE_DEFAULTS = {
	src: "",
	page: 1,
	zoom: "auto",
	rotation: 0,
	scrollMode: "continuous",
	toolbar: "",
	lang: "",
	theme: "auto",
	loading: "eager",
	filename: "",
	publicUrl: "",
	miniProgramPage: "",
	withCredentials: false,
	wholeFile: false,
	assetsBase: "",
	accept: "",
	watermark: ""
};
const PROPERTIES = [
	"data",
	"httpHeaders",
	"password",
	"save",
	"strings",
	"highlights",
	"roots"
];
// www/frameworks/props.ts
const ATTRIBUTES = Object.keys(ATTRIBUTE_DEFAULTS);
/** The React prop of each event. */
const HANDLERS = {
	load: "onLoad",
	error: "onError",
	warning: "onWarning",
	progress: "onProgress",
	pagechange: "onPageChange",
	zoomchange: "onZoomChange",
	pagerendered: "onPageRendered",
	passwordrequest: "onPasswordRequest",
	download: "onDownload"
};
const MEMBERS = {
	goToPage: 0,
	nextPage: 0,
	previousPage: 0,
	zoomIn: 0,
	zoomOut: 0,
	find: 0,
	download: 0,
	print: 0,
	numPages: 0,
	document: 0,
	scale: 0
};
function apply(element, props, changed) {
	const hasNewSource = changed.includes("src") || changed.includes("data");
	const setsPage = props.page !== void 0 && (hasNewSource || changed.includes("page"));
	for (const name of changed) if (name !== "page") Reflect.set(element, name, props[name]);
	if (setsPage) element.page = props.page;
}
/** The link that stands in the element until it runs, and for good in a browser that is too old. */
function standIn({ src, publicUrl, httpHeaders, filename }) {
	const href = typeof publicUrl === "string" && publicUrl || (httpHeaders ? void 0 : src);
	return typeof href === "string" && href && href.length < 2048 && /^(https?:|[^:]*([/?#]|$))/i.test(href) ? {
		href,
		text: filename || "下载 / Download"
	} : void 0;
}
const VIEWER = {
	tag: TAG,
	props: [...ATTRIBUTES, ...PROPERTIES],
	switches: ATTRIBUTES.filter((name) => typeof ATTRIBUTE_DEFAULTS[name] === "boolean"),
	handlers: HANDLERS,
	members: Object.keys(MEMBERS),
	bound: {
		page: {
			events: ["load", "pagechange"],
			read: (viewer) => viewer.page
		},
		zoom: {
			events: ["zoomchange"],
			read: (_, { detail }) => detail.zoom
		}
	},
	apply,
	standIn
};
// www/frameworks/wrapping.ts
function isPlain(value) {
	return Array.isArray(value) || Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}
/** `data={{ base64 }}` is a new object at every render, and must not open the file again. */
function isSame(one, other) {
	if (one === other) return true;
	if (one instanceof URL && other instanceof URL) return one.href === other.href;
	if (!isPlain(one) || !isPlain(other)) return false;
	const keys = Object.keys(one);
	return keys.length === Object.keys(other).length && keys.every((key) => isSame(one[key], other[key]));
}
/** No prop is rendered on a server: the element would start loading before it had its headers and listeners. */
function applyProps(wrapped, element, props, before) {
	const changed = wrapped.props.filter((name) => !isSame(props[name], before[name]));
	wrapped.apply(element, props, changed);
}
// www/frameworks/react-component.ts
const useCommit = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** For these attributes, "false" is a value. Any other is true by being there. */
const SPELLS_FALSE = /^(aria-|data-|draggable$|spellCheck$|contentEditable$)/;
/** The component of an element, which is also its ref. `onRender` may give hints to the server. */
function reactComponent(name, wrapped, onRender) {
	const component = forwardRef((props, ref) => {
		var _wrapped$standIn;
		const element = useRef(null);
		const applied = useRef({});
		useImperativeHandle(ref, () => element.current, []);
		useCommit(() => {
			const target = element.current;
			const events = Object.keys(wrapped.handlers);
			const relay = (event) => {
				var _applied$current$wrap, _applied$current;
				return (_applied$current$wrap = (_applied$current = applied.current)[wrapped.handlers[event.type]]) === null || _applied$current$wrap === void 0 ? void 0 : _applied$current$wrap.call(_applied$current, event);
			};
			for (const type of events) target.addEventListener(type, relay);
			return () => events.forEach((type) => target.removeEventListener(type, relay));
		}, []);
		useCommit(() => {
			const before = applied.current;
			applied.current = props;
			applyProps(wrapped, element.current, props, before);
		});
		onRender === null || onRender === void 0 || onRender(props);
		const { className, children, ...rest } = props;
		for (const key of [...wrapped.props, ...Object.values(wrapped.handlers)]) delete rest[key];
		for (const key of Object.keys(rest)) if (rest[key] === false && !SPELLS_FALSE.test(key)) delete rest[key];
		const link = (_wrapped$standIn = wrapped.standIn) === null || _wrapped$standIn === void 0 ? void 0 : _wrapped$standIn.call(wrapped, props);
		return createElement(wrapped.tag, {
			...rest,
			class: className,
			ref: element
		}, link && createElement("a", { href: link.href }, link.text), children);
	});
	component.displayName = name;
	return component;
}
// www/frameworks/react.ts
/** On a server, React 19 puts the hint in the page's head. */
function hintEngine(props) {
	var _Reflect$get;
	if (typeof document !== "undefined") return;
	const emitted = String(new URL("./engine/baseline-6b9dbb54/core.wasm", import.meta.url));
	const hint = engineHint(props, emitted.startsWith("file:") ? void 0 : emitted);
	if (hint) (_Reflect$get = Reflect.get(dom, "preload")) === null || _Reflect$get === void 0 || _Reflect$get(hint.href, hint);
}
/** `<pdf-viewer>` for React. Its ref is the element. */
const PdfViewer = reactComponent("PdfViewer", VIEWER, hintEngine);
export { PdfViewer, PdfViewer as default };
