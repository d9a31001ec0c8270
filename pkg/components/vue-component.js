import { a as pagesUpTo, i as membersOf, n as applyProps, r as isPlain, s as watchPages, t as _objectSpread2 } from "./objectSpread2-Cm8CyW1o.js";
import { t as _objectWithoutProperties } from "./objectWithoutProperties-Cm0lJIoC.js";
// www/frameworks/vue-component.ts
const _excluded = ["key", "style"];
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
		const _ref = data, { key, style } = _ref;
		return h(tag, {
			key,
			style,
			attrs: _objectWithoutProperties(_ref, _excluded),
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
		data: () => ({ slottedPages: 0 }),
		created() {
			this.handed = {
				wanted: {},
				applied: {},
				isMounted: false
			};
			for (const member of membersOf(wrapped)) {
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
			watchPages(wrapped, element, (count) => this.slottedPages = count);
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
			const wanted = this.handed.wanted = snapshot(_objectSpread2({}, this.$props), modern === null || modern === void 0 ? void 0 : modern.toRaw);
			const isHydrating = !this.handed.isMounted && (modern ? this.$.vnode.el : (_this$$vnode = this.$vnode) === null || _this$$vnode === void 0 ? void 0 : _this$$vnode.elm);
			const hint = typeof document === "undefined" || isHydrating ? hintFor === null || hintFor === void 0 ? void 0 : hintFor(wanted) : void 0;
			const link = (_wrapped$standIn = wrapped.standIn) === null || _wrapped$standIn === void 0 ? void 0 : _wrapped$standIn.call(wrapped, wanted);
			const fill = (slot, content) => h("div", {
				slot,
				key: slot,
				style: /^page-/.test(slot) ? void 0 : { display: "contents" }
			}, content);
			const slots = modern ? this.$slots : this.$scopedSlots;
			const slotted = Object.entries(slots).flatMap(([slot, render]) => {
				if (slot !== "page") return [slot === "default" ? render === null || render === void 0 ? void 0 : render() : fill(slot, render === null || render === void 0 ? void 0 : render())];
				return pagesUpTo(this.slottedPages).filter((page) => !slots[`page-${page}`]).map((page) => fill(`page-${page}`, render === null || render === void 0 ? void 0 : render({ page })));
			});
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
export { vueComponent };
