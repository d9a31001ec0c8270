import './index.js';
import * as modules from '../bundler/code/modules.js';
import '../bundler/code/batch.js';
import '../bundler/code/element-KRcqcWh3.js';
import '../bundler/code/limits-BvRk9kiK.js';
import '../bundler/code/invoice-L81lUyFY.js';
import '../bundler/code/later-BJ1Jv-9G.js';
import '../bundler/code/file-causes-B20lyjKu.js';
import '../bundler/code/download-dBFllDIT.js';
import '../bundler/code/bytes-V9I9UXOD.js';
import '../bundler/code/source-DhCWzSyX.js';
import '../bundler/code/styles-DZbbsyCP.js';
modules.addTables(() => ({
'pkg/scripts/sheets-VWyuBkND.js': new URL('!../scripts/sheets-VWyuBkND.js', import.meta.url),
'pkg/scripts/xlsx-4cJbBhGq.js': new URL('!../scripts/xlsx-4cJbBhGq.js', import.meta.url),
'pkg/scripts/zip-BJvEtSWj.js': new URL('!../scripts/zip-BJvEtSWj.js', import.meta.url),
'pkg/scripts/archive-DMKTDVb9.js': new URL('!../scripts/archive-DMKTDVb9.js', import.meta.url),
'pkg/scripts/draw-CNoiE45W.js': new URL('!../scripts/draw-CNoiE45W.js', import.meta.url),
'pkg/scripts/ranges-BuOI-MvR.js': new URL('!../scripts/ranges-BuOI-MvR.js', import.meta.url),
'pkg/scripts/to-pdf-DUZNvvVi.js': new URL('!../scripts/to-pdf-DUZNvvVi.js', import.meta.url),
'pkg/scripts/invoices-BlL9SMA3.js': new URL('!../scripts/invoices-BlL9SMA3.js', import.meta.url),
'pkg/scripts/ja-DM7oedIp.js': new URL('!../scripts/ja-DM7oedIp.js', import.meta.url),
'pkg/scripts/zh-tw-h7cJ3ApR.js': new URL('!../scripts/zh-tw-h7cJ3ApR.js', import.meta.url),
'pkg/scripts/recovery-mRn9ZawF.js': new URL('!../scripts/recovery-mRn9ZawF.js', import.meta.url),
'pkg/scripts/password-dKDEl4QE.js': new URL('!../scripts/password-dKDEl4QE.js', import.meta.url),
'pkg/scripts/reading-C9CnwVGw.js': new URL('!../scripts/reading-C9CnwVGw.js', import.meta.url),
'pkg/scripts/toast-DpEYLMAd.js': new URL('!../scripts/toast-DpEYLMAd.js', import.meta.url),
'pkg/scripts/save-YNg3UFXW.js': new URL('!../scripts/save-YNg3UFXW.js', import.meta.url),
'pkg/scripts/print-DaoSxLXU.js': new URL('!../scripts/print-DaoSxLXU.js', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/draft-CLFYWOsc.js': new URL('!../scripts/draft-CLFYWOsc.js', import.meta.url),
'pkg/scripts/browser-CvZaGvlu.js': new URL('!../scripts/browser-CvZaGvlu.js', import.meta.url),
'pkg/scripts/scrolling-9WCENMhe.js': new URL('!../scripts/scrolling-9WCENMhe.js', import.meta.url),
'pkg/scripts/copy-C3XqMCOt.js': new URL('!../scripts/copy-C3XqMCOt.js', import.meta.url),
'pkg/scripts/facts-Bnh1fZcB.js': new URL('!../scripts/facts-Bnh1fZcB.js', import.meta.url),
'pkg/scripts/whole-file-B7vk_U94.js': new URL('!../scripts/whole-file-B7vk_U94.js', import.meta.url),
'pkg/scripts/sidebar-C57VvqlE.js': new URL('!../scripts/sidebar-C57VvqlE.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/panels.css_text-B774JL3D.js': new URL('!../scripts/panels.css_text-B774JL3D.js', import.meta.url),
}));
const entry = modules.open('batch.js');
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
