// www/frameworks/wrapping.ts
/** Every attribute and property of an element is a prop. */
function propsOf(defaults, properties) {
	const attributes = Object.keys(defaults);
	return {
		props: [...attributes, ...properties],
		switches: attributes.filter((name) => typeof defaults[name] === "boolean")
	};
}
/** The element's methods and state, which a Vue template ref passes on. A server has no element, and so none. */
function membersOf({ tag, props }) {
	var _customElements$get;
	const prototype = typeof customElements !== "undefined" && ((_customElements$get = customElements.get(tag)) === null || _customElements$get === void 0 ? void 0 : _customElements$get.prototype) || {};
	const isMember = (name) => !props.includes(name) && !/^constructor$|Callback$/.test(name);
	return Object.getOwnPropertyNames(prototype).filter(isMember);
}
/** Calls back with the number of page slots whenever a file has opened or failed. Returns a way to stop. */
function watchPages({ countPages }, element, onCount) {
	const types = countPages ? ["load", "error"] : [];
	const report = () => onCount(countPages(element));
	for (const type of types) element.addEventListener(type, report);
	return () => types.forEach((type) => element.removeEventListener(type, report));
}
const pagesUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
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
	if (wrapped.apply) wrapped.apply(element, props, changed);
	else for (const name of changed) Reflect.set(element, name, props[name]);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/typeof.js
function _typeof(o) {
	"@babel/helpers - typeof";
	return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof(o);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/toPrimitive.js
function toPrimitive(t, e) {
	if ("object" != _typeof(t) || !t) return t;
	var r;
	if ("undefined" != typeof Symbol && void 0 !== (r = t[Symbol.toPrimitive])) {
		var i = r.call(t, e || "default");
		if ("object" != _typeof(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === e ? String : Number)(t);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/toPropertyKey.js
function toPropertyKey(t) {
	var i = toPrimitive(t, "string");
	return "symbol" == _typeof(i) ? i : i + "";
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/defineProperty.js
function _defineProperty(e, r, t) {
	return (r = toPropertyKey(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: !0,
		configurable: !0,
		writable: !0
	}) : e[r] = t, e;
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/objectSpread2.js
function ownKeys(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread2(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys(Object(t), !0).forEach(function(r) {
			_defineProperty(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
export { pagesUpTo as a, membersOf as i, applyProps as n, propsOf as o, isPlain as r, watchPages as s, _objectSpread2 as t };
