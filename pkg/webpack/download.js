import { addTables, start } from '../bundler/code/loader.js';
import downloadChunks from '../bundler/code/download.js';
addTables(() => ({
'pkg/download.wasm': new URL('../download.wasm', import.meta.url),
'pkg/blank.css': new URL('!../blank.css', import.meta.url),
'pkg/scripts/saving-ouwlgx.js': new URL('!../scripts/saving-ouwlgx.js', import.meta.url),
'pkg/scripts/rolldown-runtime-gpu30r.js': new URL('!../scripts/rolldown-runtime-gpu30r.js', import.meta.url),
'pkg/scripts/source-enk4pj.js': new URL('!../scripts/source-enk4pj.js', import.meta.url),
'pkg/scripts/first-bytes-h5uvfm.js': new URL('!../scripts/first-bytes-h5uvfm.js', import.meta.url),
'pkg/scripts/guide-bxkpfi.js': new URL('!../scripts/guide-bxkpfi.js', import.meta.url),
'pkg/scripts/basic-bd7ydg.js': new URL('!../scripts/basic-bd7ydg.js', import.meta.url),
'pkg/scripts/server-message-ok4o04.js': new URL('!../scripts/server-message-ok4o04.js', import.meta.url),
'pkg/scripts/rare-sources-g8h8r9.js': new URL('!../scripts/rare-sources-g8h8r9.js', import.meta.url),
'pkg/scripts/clipboard-n9j5dn.js': new URL('!../scripts/clipboard-n9j5dn.js', import.meta.url),
'pkg/scripts/picture-bjst0y.js': new URL('!../scripts/picture-bjst0y.js', import.meta.url),
'pkg/scripts/styles-hpb1py.js': new URL('!../scripts/styles-hpb1py.js', import.meta.url),
}));
const entry = start('download.js', downloadChunks);
export const ViewerError = entry.ViewerError;
export const configure = entry.configure;
export const detectHost = entry.detectHost;
export const download = entry.download;
export const filenameFrom = entry.filenameFrom;
export const planDownload = entry.planDownload;
