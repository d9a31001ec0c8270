import * as modules from '../bundler/code/modules.js';
import '../bundler/code/download.js';
import '../bundler/code/download-dBFllDIT.js';
modules.addTables(() => ({
'pkg/download.wasm': new URL('../download.wasm', import.meta.url),
'pkg/blank.css': new URL('!../blank.css', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/source-DhCWzSyX.js': new URL('!../scripts/source-DhCWzSyX.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/styles-DZbbsyCP.js': new URL('!../scripts/styles-DZbbsyCP.js', import.meta.url),
}));
const entry = modules.open('download.js');
export const ViewerError = entry.ViewerError;
export const configure = entry.configure;
export const detectHost = entry.detectHost;
export const download = entry.download;
export const filenameFrom = entry.filenameFrom;
export const planDownload = entry.planDownload;
