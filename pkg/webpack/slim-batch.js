import './slim-index.js';
import * as modules from '../bundler/code/modules.js';
import '../bundler/code/batch.js';
import '../bundler/code/element-Dl-PIpCl.js';
import '../bundler/code/passwords-CEJKANkH.js';
import '../bundler/code/invoice-0n8scNil.js';
import '../bundler/code/later-DGvpWdOx.js';
import '../bundler/code/file-causes-CmYNnL9T.js';
import '../bundler/code/download-dBFllDIT.js';
import '../bundler/code/source-DhCWzSyX.js';
import '../bundler/code/styles-DZbbsyCP.js';
modules.addTables(() => ({
'pkg/scripts/sheets-XRGcA8YN.js': new URL('!../scripts/sheets-XRGcA8YN.js', import.meta.url),
'pkg/scripts/xlsx-4cJbBhGq.js': new URL('!../scripts/xlsx-4cJbBhGq.js', import.meta.url),
'pkg/scripts/zip-BJvEtSWj.js': new URL('!../scripts/zip-BJvEtSWj.js', import.meta.url),
'pkg/scripts/archive-uQq9jPtw.js': new URL('!../scripts/archive-uQq9jPtw.js', import.meta.url),
'pkg/scripts/draw-CNoiE45W.js': new URL('!../scripts/draw-CNoiE45W.js', import.meta.url),
'pkg/scripts/ranges-ct8fHJ7x.js': new URL('!../scripts/ranges-ct8fHJ7x.js', import.meta.url),
'pkg/scripts/to-pdf-DUZNvvVi.js': new URL('!../scripts/to-pdf-DUZNvvVi.js', import.meta.url),
'pkg/scripts/invoices-BlL9SMA3.js': new URL('!../scripts/invoices-BlL9SMA3.js', import.meta.url),
'pkg/scripts/ja-DM7oedIp.js': new URL('!../scripts/ja-DM7oedIp.js', import.meta.url),
'pkg/scripts/zh-tw-h7cJ3ApR.js': new URL('!../scripts/zh-tw-h7cJ3ApR.js', import.meta.url),
'pkg/scripts/recovery-CrXhLWDj.js': new URL('!../scripts/recovery-CrXhLWDj.js', import.meta.url),
'pkg/scripts/password-10Kyjfgz.js': new URL('!../scripts/password-10Kyjfgz.js', import.meta.url),
'pkg/scripts/reading-9iGmThUd.js': new URL('!../scripts/reading-9iGmThUd.js', import.meta.url),
'pkg/scripts/toast-D74W48uQ.js': new URL('!../scripts/toast-D74W48uQ.js', import.meta.url),
'pkg/scripts/save-CUHXbrF6.js': new URL('!../scripts/save-CUHXbrF6.js', import.meta.url),
'pkg/scripts/print--2AEgCfN.js': new URL('!../scripts/print--2AEgCfN.js', import.meta.url),
'pkg/scripts/saving-xAyF8j0F.js': new URL('!../scripts/saving-xAyF8j0F.js', import.meta.url),
'pkg/scripts/server-message-C30iamRm.js': new URL('!../scripts/server-message-C30iamRm.js', import.meta.url),
'pkg/scripts/rare-sources-C1qVO4w8.js': new URL('!../scripts/rare-sources-C1qVO4w8.js', import.meta.url),
'pkg/scripts/draft-CLFYWOsc.js': new URL('!../scripts/draft-CLFYWOsc.js', import.meta.url),
'pkg/scripts/bytes-V9I9UXOD.js': new URL('!../scripts/bytes-V9I9UXOD.js', import.meta.url),
'pkg/scripts/browser-CvZaGvlu.js': new URL('!../scripts/browser-CvZaGvlu.js', import.meta.url),
'pkg/scripts/scrolling-C7du6_dL.js': new URL('!../scripts/scrolling-C7du6_dL.js', import.meta.url),
'pkg/scripts/copy-C3XqMCOt.js': new URL('!../scripts/copy-C3XqMCOt.js', import.meta.url),
'pkg/scripts/facts-CSZCHVS8.js': new URL('!../scripts/facts-CSZCHVS8.js', import.meta.url),
'pkg/scripts/whole-file-DRntQx9f.js': new URL('!../scripts/whole-file-DRntQx9f.js', import.meta.url),
'pkg/scripts/sidebar-CWbfYPmL.js': new URL('!../scripts/sidebar-CWbfYPmL.js', import.meta.url),
'pkg/scripts/first-bytes-KWMs-AHF.js': new URL('!../scripts/first-bytes-KWMs-AHF.js', import.meta.url),
'pkg/scripts/guide-FdrQ7DZk.js': new URL('!../scripts/guide-FdrQ7DZk.js', import.meta.url),
'pkg/scripts/basic-BpJfGrEa.js': new URL('!../scripts/basic-BpJfGrEa.js', import.meta.url),
'pkg/scripts/clipboard-DLKQlN_2.js': new URL('!../scripts/clipboard-DLKQlN_2.js', import.meta.url),
'pkg/scripts/panels.css_text-D6LdbLeh.js': new URL('!../scripts/panels.css_text-D6LdbLeh.js', import.meta.url),
}));
const entry = modules.open('batch.js');
export const defineInvoiceList = entry.defineInvoiceList;
export const readInvoices = entry.readInvoices;
