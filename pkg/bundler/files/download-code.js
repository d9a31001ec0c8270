export default () => ({
'pkg/blank.css': new URL('../../blank.css?no-inline', import.meta.url),
'pkg/scripts/saving-ouwlgx.js': new URL('../../scripts/saving-ouwlgx.js?no-inline', import.meta.url),
'pkg/scripts/rolldown-runtime-gpu30r.js': new URL('../../scripts/rolldown-runtime-gpu30r.js?no-inline', import.meta.url),
'pkg/scripts/source-enk4pj.js': new URL('../../scripts/source-enk4pj.js?no-inline', import.meta.url),
'pkg/scripts/first-bytes-h5uvfm.js': new URL('../../scripts/first-bytes-h5uvfm.js?no-inline', import.meta.url),
'pkg/scripts/guide-bxkpfi.js': new URL('../../scripts/guide-bxkpfi.js?no-inline', import.meta.url),
'pkg/scripts/basic-bd7ydg.js': new URL('../../scripts/basic-bd7ydg.js?no-inline', import.meta.url),
'pkg/scripts/server-message-ok4o04.js': new URL('../../scripts/server-message-ok4o04.js?no-inline', import.meta.url),
'pkg/scripts/rare-sources-g8h8r9.js': new URL('../../scripts/rare-sources-g8h8r9.js?no-inline', import.meta.url),
'pkg/scripts/clipboard-n9j5dn.js': new URL('../../scripts/clipboard-n9j5dn.js?no-inline', import.meta.url),
'pkg/scripts/picture-bjst0y.js': new URL('../../scripts/picture-bjst0y.js?no-inline', import.meta.url),
'pkg/scripts/styles-hpb1py.js': new URL('../../scripts/styles-hpb1py.js?no-inline', import.meta.url),
});
