import './index.js';
import * as modules from '../bundler/code/modules.js';
import '../bundler/code/batch.js';
import '../bundler/code/element-CGmMRTAu.js';
import '../bundler/code/limits-BvRk9kiK.js';
import '../bundler/code/invoice-L81lUyFY.js';
import '../bundler/code/later-BJ1Jv-9G.js';
import '../bundler/code/file-causes-CQmEXNnv.js';
import '../bundler/code/download-dBFllDIT.js';
import '../bundler/code/bytes-V9I9UXOD.js';
import '../bundler/code/source-DhCWzSyX.js';
import '../bundler/code/styles-DZbbsyCP.js';
modules.addTables(() => ({
'pkg/scripts/sheets-CYi2qg1O.js': new URL('!../scripts/sheets-CYi2qg1O.js', import.meta.url),
'pkg/scripts/xlsx-4cJbBhGq.js': new URL('!../scripts/xlsx-4cJbBhGq.js', import.meta.url),
'pkg/scripts/zip-BJvEtSWj.js': new URL('!../scripts/zip-BJvEtSWj.js', import.meta.url),
'pkg/scripts/archive-D8lVrQxc.js': new URL('!../scripts/archive-D8lVrQxc.js', import.meta.url),
'pkg/scripts/draw-CNoiE45W.js': new URL('!../scripts/draw-CNoiE45W.js', import.meta.url),
'pkg/scripts/ranges-CZHhYZjI.js': new URL('!../scripts/ranges-CZHhYZjI.js', import.meta.url),
'pkg/scripts/to-pdf-DUZNvvVi.js': new URL('!../scripts/to-pdf-DUZNvvVi.js', import.meta.url),
'pkg/scripts/invoices-BlL9SMA3.js': new URL('!../scripts/invoices-BlL9SMA3.js', import.meta.url),
'pkg/scripts/ja-DM7oedIp.js': new URL('!../scripts/ja-DM7oedIp.js', import.meta.url),
'pkg/scripts/zh-tw-h7cJ3ApR.js': new URL('!../scripts/zh-tw-h7cJ3ApR.js', import.meta.url),
'pkg/scripts/recovery-R3bbF2Qw.js': new URL('!../scripts/recovery-R3bbF2Qw.js', import.meta.url),
'pkg/scripts/password-BuW0VFUS.js': new URL('!../scripts/password-BuW0VFUS.js', import.meta.url),
'pkg/scripts/reading-Co0FnoY0.js': new URL('!../scripts/reading-Co0FnoY0.js', import.meta.url),
'pkg/scripts/toast-hzzzMIT0.js': new URL('!../scripts/toast-hzzzMIT0.js', import.meta.url),
'pkg/scripts/save-BdhuTXmo.js': new URL('!../scripts/save-BdhuTXmo.js', import.meta.url),
'pkg/scripts/print-Dk9AQzhS.js': new URL('!../scripts/print-Dk9AQzhS.js', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/draft-CLFYWOsc.js': new URL('!../scripts/draft-CLFYWOsc.js', import.meta.url),
'pkg/scripts/browser-CvZaGvlu.js': new URL('!../scripts/browser-CvZaGvlu.js', import.meta.url),
'pkg/scripts/scrolling-C8bun_5v.js': new URL('!../scripts/scrolling-C8bun_5v.js', import.meta.url),
'pkg/scripts/copy-C3XqMCOt.js': new URL('!../scripts/copy-C3XqMCOt.js', import.meta.url),
'pkg/scripts/facts-tCsxDeCn.js': new URL('!../scripts/facts-tCsxDeCn.js', import.meta.url),
'pkg/scripts/whole-file-DNotSK94.js': new URL('!../scripts/whole-file-DNotSK94.js', import.meta.url),
'pkg/scripts/sidebar-BdsagFJY.js': new URL('!../scripts/sidebar-BdsagFJY.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/panels.css_text-BAuOGgMq.js': new URL('!../scripts/panels.css_text-BAuOGgMq.js', import.meta.url),
}));
const entry = modules.open('batch.js');
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
