import './slim-index.js';
import * as modules from '../bundler/code/modules.js';
import '../bundler/code/batch.js';
import '../bundler/code/element-Bpk8pke9.js';
import '../bundler/code/passwords-CEJKANkH.js';
import '../bundler/code/invoice-0n8scNil.js';
import '../bundler/code/later-DGvpWdOx.js';
import '../bundler/code/file-causes-CgrO6-3v.js';
import '../bundler/code/download-dBFllDIT.js';
import '../bundler/code/source-DhCWzSyX.js';
import '../bundler/code/styles-DZbbsyCP.js';
modules.addTables(() => ({
'pkg/scripts/sheets-CK7IMsMY.js': new URL('!../scripts/sheets-CK7IMsMY.js', import.meta.url),
'pkg/scripts/xlsx-4cJbBhGq.js': new URL('!../scripts/xlsx-4cJbBhGq.js', import.meta.url),
'pkg/scripts/zip-BJvEtSWj.js': new URL('!../scripts/zip-BJvEtSWj.js', import.meta.url),
'pkg/scripts/archive-DL7JVPhm.js': new URL('!../scripts/archive-DL7JVPhm.js', import.meta.url),
'pkg/scripts/draw-CNoiE45W.js': new URL('!../scripts/draw-CNoiE45W.js', import.meta.url),
'pkg/scripts/ranges-Cav9PoRC.js': new URL('!../scripts/ranges-Cav9PoRC.js', import.meta.url),
'pkg/scripts/to-pdf-DUZNvvVi.js': new URL('!../scripts/to-pdf-DUZNvvVi.js', import.meta.url),
'pkg/scripts/invoices-BlL9SMA3.js': new URL('!../scripts/invoices-BlL9SMA3.js', import.meta.url),
'pkg/scripts/ja-DM7oedIp.js': new URL('!../scripts/ja-DM7oedIp.js', import.meta.url),
'pkg/scripts/zh-tw-h7cJ3ApR.js': new URL('!../scripts/zh-tw-h7cJ3ApR.js', import.meta.url),
'pkg/scripts/recovery-BMAIxw86.js': new URL('!../scripts/recovery-BMAIxw86.js', import.meta.url),
'pkg/scripts/password-iqIysa-e.js': new URL('!../scripts/password-iqIysa-e.js', import.meta.url),
'pkg/scripts/reading-BXi-3_GD.js': new URL('!../scripts/reading-BXi-3_GD.js', import.meta.url),
'pkg/scripts/toast--a7YniS1.js': new URL('!../scripts/toast--a7YniS1.js', import.meta.url),
'pkg/scripts/save-BbC1wmHM.js': new URL('!../scripts/save-BbC1wmHM.js', import.meta.url),
'pkg/scripts/print-Up9i0CDW.js': new URL('!../scripts/print-Up9i0CDW.js', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/draft-CLFYWOsc.js': new URL('!../scripts/draft-CLFYWOsc.js', import.meta.url),
'pkg/scripts/bytes-V9I9UXOD.js': new URL('!../scripts/bytes-V9I9UXOD.js', import.meta.url),
'pkg/scripts/browser-CvZaGvlu.js': new URL('!../scripts/browser-CvZaGvlu.js', import.meta.url),
'pkg/scripts/scrolling-Biw5ZnQL.js': new URL('!../scripts/scrolling-Biw5ZnQL.js', import.meta.url),
'pkg/scripts/copy-C3XqMCOt.js': new URL('!../scripts/copy-C3XqMCOt.js', import.meta.url),
'pkg/scripts/facts-CzBLNKP8.js': new URL('!../scripts/facts-CzBLNKP8.js', import.meta.url),
'pkg/scripts/whole-file-Cd3w_-U3.js': new URL('!../scripts/whole-file-Cd3w_-U3.js', import.meta.url),
'pkg/scripts/sidebar-DKZonR61.js': new URL('!../scripts/sidebar-DKZonR61.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/panels.css_text-DJfNDMXy.js': new URL('!../scripts/panels.css_text-DJfNDMXy.js', import.meta.url),
}));
const entry = modules.open('batch.js');
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
