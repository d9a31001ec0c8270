export default () => ({
'pkg/download.wasm': new URL('../../download.wasm?no-inline', import.meta.url),
'pkg/blank.css': new URL('../padded/blank.css?no-inline', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('../../scripts/saving-xAyF8j0F.js?no-inline', import.meta.url),
'pkg/scripts/source-DhCWzSyX.js': new URL('../../scripts/source-DhCWzSyX.js?no-inline', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('../padded/scripts-first-bytes-KWMs-AHF.js?no-inline', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('../../scripts/guide-FdrQ7DZk.js?no-inline', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('../padded/scripts-basic-BpJfGrEa.js?no-inline', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('../padded/scripts-server-message-C30iamRm.js?no-inline', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('../padded/scripts-rare-sources-C1qVO4w8.js?no-inline', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('../padded/scripts-clipboard-DLKQlN_2.js?no-inline', import.meta.url),
'pkg/scripts/styles-DZbbsyCP.js': new URL('../padded/scripts-styles-DZbbsyCP.js?no-inline', import.meta.url),
});
