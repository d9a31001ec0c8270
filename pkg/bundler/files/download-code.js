export default () => ({
'pkg/blank.css': new URL('../../blank.css?no-inline', import.meta.url),
'pkg/scripts/saving-dk510xy.js': new URL('../../scripts/saving-dk510xy.js?no-inline', import.meta.url),
'pkg/scripts/rolldown-runtime-gpu30rd.js': new URL('../../scripts/rolldown-runtime-gpu30rd.js?no-inline', import.meta.url),
'pkg/scripts/source-j1kpzvv.js': new URL('../../scripts/source-j1kpzvv.js?no-inline', import.meta.url),
'pkg/scripts/first-bytes-okojl11.js': new URL('../../scripts/first-bytes-okojl11.js?no-inline', import.meta.url),
'pkg/scripts/guide-dy8kta2.js': new URL('../../scripts/guide-dy8kta2.js?no-inline', import.meta.url),
'pkg/scripts/basic-n3f12ov.js': new URL('../../scripts/basic-n3f12ov.js?no-inline', import.meta.url),
'pkg/scripts/server-message-e414gzd.js': new URL('../../scripts/server-message-e414gzd.js?no-inline', import.meta.url),
'pkg/scripts/rare-sources-kqc38z3.js': new URL('../../scripts/rare-sources-kqc38z3.js?no-inline', import.meta.url),
'pkg/scripts/clipboard-n9j5dnv.js': new URL('../../scripts/clipboard-n9j5dnv.js?no-inline', import.meta.url),
'pkg/scripts/picture-jiwyqcb.js': new URL('../../scripts/picture-jiwyqcb.js?no-inline', import.meta.url),
'pkg/scripts/styles-bwazohj.js': new URL('../../scripts/styles-bwazohj.js?no-inline', import.meta.url),
});
