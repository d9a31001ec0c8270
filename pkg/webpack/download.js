import { addTables, start } from '../bundler/code/loader.js';
import downloadChunks from '../bundler/code/download.js';
addTables(() => ({
'pkg/download.wasm': new URL('../download.wasm', import.meta.url),
'pkg/blank.css': new URL('!../blank.css', import.meta.url),
'pkg/scripts/saving-dk510xy.js': new URL('!../scripts/saving-dk510xy.js', import.meta.url),
'pkg/scripts/rolldown-runtime-gpu30rd.js': new URL('!../scripts/rolldown-runtime-gpu30rd.js', import.meta.url),
'pkg/scripts/source-j1kpzvv.js': new URL('!../scripts/source-j1kpzvv.js', import.meta.url),
'pkg/scripts/first-bytes-okojl11.js': new URL('!../scripts/first-bytes-okojl11.js', import.meta.url),
'pkg/scripts/guide-dy8kta2.js': new URL('!../scripts/guide-dy8kta2.js', import.meta.url),
'pkg/scripts/basic-n3f12ov.js': new URL('!../scripts/basic-n3f12ov.js', import.meta.url),
'pkg/scripts/server-message-e414gzd.js': new URL('!../scripts/server-message-e414gzd.js', import.meta.url),
'pkg/scripts/rare-sources-kqc38z3.js': new URL('!../scripts/rare-sources-kqc38z3.js', import.meta.url),
'pkg/scripts/clipboard-n9j5dnv.js': new URL('!../scripts/clipboard-n9j5dnv.js', import.meta.url),
'pkg/scripts/picture-jiwyqcb.js': new URL('!../scripts/picture-jiwyqcb.js', import.meta.url),
'pkg/scripts/styles-bwazohj.js': new URL('!../scripts/styles-bwazohj.js', import.meta.url),
}));
const entry = start('download.js', downloadChunks);
export const ViewerError = entry.ViewerError;
export const configure = entry.configure;
export const detectHost = entry.detectHost;
export const download = entry.download;
export const filenameFrom = entry.filenameFrom;
export const planDownload = entry.planDownload;
