import "fapiao-viewer";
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
// www/frameworks/vue-component.ts
/** A copy, read while rendering, so that a change inside reactive headers or strings counts too. */
function snapshot(value, toRaw) {
	if (Array.isArray(value)) return value.map((item) => snapshot(item, toRaw));
	if (!isPlain(value)) return toRaw ? toRaw(value) : value;
	const copy = {};
	for (const key of Object.keys(value)) copy[key] = snapshot(value[key], toRaw);
	return copy;
}
/** Vue 3's way to make a node, on Vue 2's. */
function likeVue3(h) {
	return (tag, data, children) => {
		const { key, style, ...attrs } = data;
		return h(tag, {
			key,
			style,
			attrs,
			pre: tag.includes("-")
		}, children);
	};
}
function vueComponent(name, wrapped, vue3, hintFor) {
	var _wrapped$bound;
	const events = Object.keys(wrapped.handlers);
	const bound = Object.entries((_wrapped$bound = wrapped.bound) !== null && _wrapped$bound !== void 0 ? _wrapped$bound : {});
	const props = {};
	for (const prop of wrapped.props) props[prop] = wrapped.switches.includes(prop) ? {
		type: Boolean,
		default: void 0
	} : null;
	function apply() {
		applyProps(wrapped, this.$el, this.handed.wanted, this.handed.applied);
		this.handed.applied = this.handed.wanted;
	}
	return {
		name,
		props,
		emits: [...events, ...bound.map(([prop]) => `update:${prop}`)],
		model: bound[0] && {
			prop: bound[0][0],
			event: `update:${bound[0][0]}`
		},
		created() {
			this.handed = {
				wanted: {},
				applied: {},
				isMounted: false
			};
			for (const member of wrapped.members) {
				const get = () => {
					var _this$$el;
					const value = (_this$$el = this.$el) === null || _this$$el === void 0 ? void 0 : _this$$el[member];
					return typeof value === "function" ? value.bind(this.$el) : value;
				};
				Object.defineProperty(this, member, {
					get,
					configurable: true
				});
			}
		},
		mounted() {
			const element = this.$el;
			this.handed.isMounted = true;
			for (const [prop, { events, read }] of bound) {
				const update = (event) => {
					const value = read(element, event);
					if (value !== this.handed.wanted[prop]) this.$emit(`update:${prop}`, value);
				};
				for (const type of events) element.addEventListener(type, update);
			}
			for (const type of events) element.addEventListener(type, (event) => this.$emit(type, event));
			apply.call(this);
		},
		updated: apply,
		render(given) {
			var _this$$vnode, _wrapped$standIn;
			const modern = typeof given === "function" ? void 0 : vue3;
			if (!modern && typeof given !== "function") throw new Error(`For Vue 3, import ${name} from the entry "vue".`);
			const h = modern ? modern.h : likeVue3(given);
			const wanted = this.handed.wanted = snapshot({ ...this.$props }, modern === null || modern === void 0 ? void 0 : modern.toRaw);
			const isHydrating = !this.handed.isMounted && (modern ? this.$.vnode.el : (_this$$vnode = this.$vnode) === null || _this$$vnode === void 0 ? void 0 : _this$$vnode.elm);
			const hint = typeof document === "undefined" || isHydrating ? hintFor === null || hintFor === void 0 ? void 0 : hintFor(wanted) : void 0;
			const link = (_wrapped$standIn = wrapped.standIn) === null || _wrapped$standIn === void 0 ? void 0 : _wrapped$standIn.call(wrapped, wanted);
			const slotted = Object.entries(modern ? this.$slots : this.$scopedSlots).map(([slot, render]) => slot === "default" ? render === null || render === void 0 ? void 0 : render() : h("div", {
				slot,
				key: slot,
				style: { display: "contents" }
			}, render === null || render === void 0 ? void 0 : render()));
			const { href, media, crossOrigin: crossorigin, as } = hint !== null && hint !== void 0 ? hint : {};
			return h(wrapped.tag, {}, [
				link && h("a", { href: link.href }, link.text),
				...slotted,
				...hint ? [h("link", {
					rel: "preload",
					href,
					as,
					crossorigin,
					media,
					key: "hint"
				})] : []
			]);
		}
	};
}
// www/frameworks/vue2.ts
/** `<pdf-viewer>` for Vue 2.6 and 2.7, with `v-model` for the page, `:page.sync` and `:zoom.sync`. */
const PdfViewer = vueComponent("PdfViewer", {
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
}, void 0, engineHint);
export { PdfViewer, PdfViewer as default };
