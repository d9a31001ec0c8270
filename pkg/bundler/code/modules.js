// \0rolldown/runtime.js
var __defProp = Object.defineProperty;
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) {
		__defProp(target, name, {
			get: all[name],
			enumerable: true
		});
	}
	if (!(flags & 1)) {
		__defProp(target, Symbol.toStringTag, { value: "Module" });
	}
	return flags & 2 ? target : Object.preventExtensions(target);
};

// \0@oxc-project+runtime@0.163.0/helpers/esm/asyncToGenerator.js
function asyncGeneratorStep(n, t, e, r, o, a, c) {
	try {
		var i = n[a](c), u = i.value;
	} catch (n) {
		e(n);
		return;
	}
	i.done ? t(u) : Promise.resolve(u).then(r, o);
}
function _asyncToGenerator(n) {
	return function() {
		var t = this, e = arguments;
		return new Promise(function(r, o) {
			var a = n.apply(t, e);
			function _next(n) {
				asyncGeneratorStep(a, r, o, _next, _throw, "next", n);
			}
			function _throw(n) {
				asyncGeneratorStep(a, r, o, _next, _throw, "throw", n);
			}
			_next(void 0);
		});
	};
}

// www/assets/bundled/locate.ts
const sources = /* @__PURE__ */ new Map();
function addTables(...added) {
	for (const source of added) sources.set(source, void 0);
}
/** One that fails is asked for again with the next file. */
function tableOf(source) {
	var _sources$get;
	const table = (_sources$get = sources.get(source)) !== null && _sources$get !== void 0 ? _sources$get : Promise.resolve().then(source);
	sources.set(source, table);
	return table.catch(() => (sources.set(source, void 0), {}));
}
function locate(_x) {
	return _locate.apply(this, arguments);
}
function _locate() {
	_locate = _asyncToGenerator(function* (path) {
		for (const source of sources.keys()) {
			var _table$pkgBlankCss;
			const table = yield tableOf(source);
			const sample = String((_table$pkgBlankCss = table["pkg/blank.css"]) !== null && _table$pkgBlankCss !== void 0 ? _table$pkgBlankCss : table["pkg/download.wasm"]);
			const moved = /^(.*?\/node_modules\/)\.(vite|cache\/vite)\//.exec(sample);
			if (moved) return `${moved[1]}fapiao-viewer/${path}`;
			if (table[path]) return String(table[path]);
		}
		return `fapiao-viewer/${path}`;
	});
	return _locate.apply(this, arguments);
}

// www/assets/address.ts
var address_exports = /* @__PURE__ */ __exportAll({
	absolute: () => absolute,
	assetUrl: () => assetUrl,
	isLeftOut: () => isLeftOut,
	setAssetsBase: () => setAssetsBase,
	setEdition: () => setEdition
});
let base;
let edition = void 0;
/** The address that a relative one stands for here. */
function absolute(url) {
	var _self$document$baseUR, _self$document;
	return new URL(url, (_self$document$baseUR = (_self$document = self.document) === null || _self$document === void 0 ? void 0 : _self$document.baseURI) !== null && _self$document$baseUR !== void 0 ? _self$document$baseUR : location.href).href;
}
function setAssetsBase(folder) {
	base = folder ? absolute(folder.replace(/\/?$/, "/")) : void 0;
}
/** An app that imports both editions has the files of the full one. */
function setEdition(name) {
	if (edition !== "full") edition = name;
}
function isLeftOut(path) {
	return edition === "slim" && (/* @__PURE__ */ new RegExp("^fonts/.*(fangsong|Fandol|regional|-tc-|-jp-|-kr-|italic|-bold-rest)|^fonts/.*((kai|hei)-(extension|gbk|supplementary)|hei-rare)|^cmaps/.*(CNS|JIS|Japan|KS|Korea)")).test(path);
}
/** The address of one of the package's files, given its path from the package's root. */
function assetUrl(_x) {
	return _assetUrl.apply(this, arguments);
}
function _assetUrl() {
	_assetUrl = _asyncToGenerator(function* (path) {
		if (edition === "slim") path = path.replace("pkg/engine/simd-442a67a5", "pkg/engine/baseline-6b9dbb54");
		return base ? base + path : absolute(yield locate(path));
	});
	return _assetUrl.apply(this, arguments);
}

// www/assets/bundled/modules.ts
const RETRY_DELAY_MS = 200;
const bundled = {};
const opened = { address: address_exports };
const loading = {};
/** Where each script leaves its chunk. The names are those of their content, so copies of the viewer may share it. */
function arrived() {
	var _ref, _ref$fapiaoViewerChun, _self$document;
	return (_ref$fapiaoViewerChun = (_ref = (_self$document = self.document) !== null && _self$document !== void 0 ? _self$document : self).fapiaoViewerChunks) !== null && _ref$fapiaoViewerChun !== void 0 ? _ref$fapiaoViewerChun : _ref.fapiaoViewerChunks = {};
}
function addChunk(name, chunk) {
	bundled[name] = chunk;
}
/** Runs a chunk that is here, once, and gives its exports. */
function open(name) {
	var _bundled$name;
	if (!opened[name]) ((_bundled$name = bundled[name]) !== null && _bundled$name !== void 0 ? _bundled$name : arrived()[name])(open, opened[name] = {}, load);
	return opened[name];
}
function runScript(url) {
	return new Promise((resolve) => {
		var _document$querySelect, _document$querySelect2;
		if (typeof document === "undefined") return resolve(self.importScripts(url));
		const script = document.createElement("script");
		script.setAttribute("charset", "utf-8");
		script.nonce = (_document$querySelect = (_document$querySelect2 = document.querySelector("script[nonce]")) === null || _document$querySelect2 === void 0 ? void 0 : _document$querySelect2.nonce) !== null && _document$querySelect !== void 0 ? _document$querySelect : "";
		if (/^http/.test(url)) script.crossOrigin = "anonymous";
		const frames = setInterval(() => requestAnimationFrame(() => void 0), RETRY_DELAY_MS);
		script.onload = script.onerror = () => {
			clearInterval(frames);
			resolve(script.remove());
		};
		script.src = url;
		document.head.appendChild(script);
	});
}
function fetchChunk(_x) {
	return _fetchChunk.apply(this, arguments);
}
function _fetchChunk() {
	_fetchChunk = _asyncToGenerator(function* (name) {
		for (const delay of [0, RETRY_DELAY_MS]) {
			yield new Promise((wake) => setTimeout(wake, delay));
			yield runScript(yield assetUrl(`pkg/scripts/${name}`));
			if (arrived()[name]) return;
		}
		throw new TypeError(`${yield assetUrl(`pkg/scripts/${name}`)} is missing, or script-src forbids it`);
	});
	return _fetchChunk.apply(this, arguments);
}
/** Fetches a chunk and those that it needs, all in one round. */
function load() {
	return _load.apply(this, arguments);
}
function _load() {
	_load = _asyncToGenerator(function* (...names) {
		const absent = names.filter((name) => !bundled[name] && !arrived()[name]);
		yield Promise.all(absent.map((name) => {
			var _loading$name;
			return (_loading$name = loading[name]) !== null && _loading$name !== void 0 ? _loading$name : loading[name] = fetchChunk(name).finally(() => loading[name] = void 0);
		}));
	});
	return _load.apply(this, arguments);
}

export { addChunk, addTables, open, setEdition };