// www/frameworks/preload.ts
/** Every browser that knows this query runs the SIMD engine. The others, which may not, ignore the hint. */
const RUNS_SIMD = "(scripting: enabled)";
/** `core` is the engine's path in the package. `emitted` is the address that the server's bundler gave it, if any. */
function engineHint({ assetsBase, loading }, core, emitted) {
	const href = assetsBase ? assetsBase.replace(/\/?$/, "/") + core : emitted;
	if (!href || loading === "lazy") return void 0;
	return {
		href,
		as: "fetch",
		crossOrigin: "anonymous",
		media: /\/simd-/.test(core) ? RUNS_SIMD : void 0
	};
}
export { engineHint };
