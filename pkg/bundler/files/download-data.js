export const data = () => ({
'pkg/download.wasm': new URL('../../download.wasm?no-inline', import.meta.url),
});
export const code = () => import('./download-code.js').then((module) => module.default());
