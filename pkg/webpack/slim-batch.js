import './slim-index.js';
import * as modules from '../bundler/code/modules.js';
import '../bundler/code/batch.js';
import '../bundler/code/element-BkQtdA7g.js';
import '../bundler/code/passwords-CEJKANkH.js';
import '../bundler/code/invoice-0n8scNil.js';
import '../bundler/code/later-DGvpWdOx.js';
import '../bundler/code/file-causes-Dl164YHB.js';
import '../bundler/code/download-dBFllDIT.js';
import '../bundler/code/source-DhCWzSyX.js';
import '../bundler/code/styles-DZbbsyCP.js';
modules.addTables(() => ({
'pkg/scripts/sheets-DPa85JAB.js': new URL('!../scripts/sheets-DPa85JAB.js', import.meta.url),
'pkg/scripts/xlsx-4cJbBhGq.js': new URL('!../scripts/xlsx-4cJbBhGq.js', import.meta.url),
'pkg/scripts/zip-BJvEtSWj.js': new URL('!../scripts/zip-BJvEtSWj.js', import.meta.url),
'pkg/scripts/archive-ej95PwHV.js': new URL('!../scripts/archive-ej95PwHV.js', import.meta.url),
'pkg/scripts/draw-CNoiE45W.js': new URL('!../scripts/draw-CNoiE45W.js', import.meta.url),
'pkg/scripts/ranges-C6FnnY9j.js': new URL('!../scripts/ranges-C6FnnY9j.js', import.meta.url),
'pkg/scripts/to-pdf-DUZNvvVi.js': new URL('!../scripts/to-pdf-DUZNvvVi.js', import.meta.url),
'pkg/scripts/invoices-BlL9SMA3.js': new URL('!../scripts/invoices-BlL9SMA3.js', import.meta.url),
'pkg/scripts/ja-DM7oedIp.js': new URL('!../scripts/ja-DM7oedIp.js', import.meta.url),
'pkg/scripts/zh-tw-h7cJ3ApR.js': new URL('!../scripts/zh-tw-h7cJ3ApR.js', import.meta.url),
'pkg/scripts/recovery-BE9dotry.js': new URL('!../scripts/recovery-BE9dotry.js', import.meta.url),
'pkg/scripts/password-D3V5IKFY.js': new URL('!../scripts/password-D3V5IKFY.js', import.meta.url),
'pkg/scripts/reading-jKmCttFf.js': new URL('!../scripts/reading-jKmCttFf.js', import.meta.url),
'pkg/scripts/toast-C-ZSpFSU.js': new URL('!../scripts/toast-C-ZSpFSU.js', import.meta.url),
'pkg/scripts/save-DGjVby8g.js': new URL('!../scripts/save-DGjVby8g.js', import.meta.url),
'pkg/scripts/print-CA_gfIaO.js': new URL('!../scripts/print-CA_gfIaO.js', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/draft-CLFYWOsc.js': new URL('!../scripts/draft-CLFYWOsc.js', import.meta.url),
'pkg/scripts/bytes-V9I9UXOD.js': new URL('!../scripts/bytes-V9I9UXOD.js', import.meta.url),
'pkg/scripts/browser-CvZaGvlu.js': new URL('!../scripts/browser-CvZaGvlu.js', import.meta.url),
'pkg/scripts/scrolling-DTnE_lo5.js': new URL('!../scripts/scrolling-DTnE_lo5.js', import.meta.url),
'pkg/scripts/copy-C3XqMCOt.js': new URL('!../scripts/copy-C3XqMCOt.js', import.meta.url),
'pkg/scripts/facts-BL27iuNU.js': new URL('!../scripts/facts-BL27iuNU.js', import.meta.url),
'pkg/scripts/whole-file-wdgTaOI5.js': new URL('!../scripts/whole-file-wdgTaOI5.js', import.meta.url),
'pkg/scripts/sidebar-BZoktOGe.js': new URL('!../scripts/sidebar-BZoktOGe.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/panels.css_text-bqZn2hex.js': new URL('!../scripts/panels.css_text-bqZn2hex.js', import.meta.url),
}));
const entry = modules.open('batch.js');
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
