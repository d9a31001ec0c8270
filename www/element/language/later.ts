// The words that the first page can do without. They load with the scripts that say them.

const en = {
  pageOf: 'Page {page} of {pages}',
  zoomAuto: 'Automatic',
  fitWidth: 'Fit width',
  fitPage: 'Fit page',
  cancel: 'Cancel',

  errorHtml: 'A web page came instead of the file. You may need to sign in again.',
  errorJson: 'The server sent a JSON message instead of the file.',
  errorXml: 'This is an XML file, not a PDF or OFD.',
  errorImage: 'This is a picture, not a PDF or OFD.',
  errorZip: 'This is a ZIP archive. Download it and unpack it.',
  errorEmpty: 'The file is empty.',
  errorUnknown: 'This is not a PDF or OFD file.',
  errorDamaged: 'The file is damaged or incomplete.',
  errorTooLarge: 'It is too large to show here. Download it instead.',
  errorTimeout: 'It took too long to draw. Try again, or download it.',
  errorBrowser: 'WebAssembly is turned off here, by Lockdown Mode or a security policy, or the browser is too old.',

  openLink: 'Open the file',
  copyLink: 'Copy link',
  copied: 'Copied',
  copyFailed: 'Could not copy. Select the text instead.',
  downloadFailed: 'The download did not start.',

  passwordTitle: 'This file needs a password',
  password: 'Password',
  passwordWrong: 'That password is not right.',
  open: 'Open',

  previousMatch: 'Previous match',
  nextMatch: 'Next match',
  matches: '{match} of {matches}',
  noMatches: 'No matches',
  searching: 'Searching…',
  thumbnails: 'Pages',
  outline: 'Outline',
  attachments: 'Files',

  printProgress: 'Preparing page {page} of {pages}…',
  printFailed: 'This cannot be printed here. Download it and print the file.',
  printHint: 'No print dialog? Download the file and print that.',

  pdfProgress: 'Writing page {page} of {pages}…',
  pdfIsCopy: 'The PDF is a copy with no digital signature. Keep the original too.',
  downloadNamed: 'Download {name}',
  back: 'Back',
  warningAltered:
    'This file differs from what was signed. Merging or saving it again can cause that. If in doubt, ask for the original.',
};

const zhCn: typeof en = {
  pageOf: '第 {page} 页，共 {pages} 页',
  zoomAuto: '自动',
  fitWidth: '适合宽度',
  fitPage: '适合页面',
  cancel: '取消',

  errorHtml: '收到的是网页而不是文件，请重新登录。',
  errorJson: '服务器返回的是 JSON 消息而不是文件。',
  errorXml: '这是 XML 文件，不是 PDF 或 OFD。',
  errorImage: '这是图片，不是 PDF 或 OFD。',
  errorZip: '这是 ZIP 压缩包，请下载后解压。',
  errorEmpty: '文件是空的。',
  errorUnknown: '这不是 PDF 或 OFD 文件。',
  errorDamaged: '文件已损坏或不完整。',
  errorTooLarge: '内容过大，请下载后查看。',
  errorTimeout: '绘制超时，请重试或下载后查看。',
  errorBrowser: 'WebAssembly 已被锁定模式或安全策略禁用，或浏览器版本过低。',

  openLink: '打开文件',
  copyLink: '复制链接',
  copied: '已复制',
  copyFailed: '复制失败，请手动选择文字。',
  downloadFailed: '下载未能开始。',

  passwordTitle: '此文件需要密码',
  password: '密码',
  passwordWrong: '密码不正确。',
  open: '打开',

  previousMatch: '上一个结果',
  nextMatch: '下一个结果',
  matches: '{match} / {matches}',
  noMatches: '无结果',
  searching: '正在查找…',
  thumbnails: '页面',
  outline: '目录',
  attachments: '附件',

  printProgress: '正在准备第 {page} 页，共 {pages} 页…',
  printFailed: '无法在此打印，请下载文件后打印。',
  printHint: '没有出现打印窗口？请下载文件后打印。',

  pdfProgress: '正在生成第 {page} 页，共 {pages} 页…',
  pdfIsCopy: '此 PDF 是不含数字签名的副本，请同时保留原件。',
  downloadNamed: '下载 {name}',
  back: '返回',
  warningAltered: '文件与签名时不一致，合并或另存也会如此。如有疑问，请索取原件。',
};

const zhTw: typeof en = {
  pageOf: '第 {page} 頁，共 {pages} 頁',
  zoomAuto: '自動',
  fitWidth: '符合寬度',
  fitPage: '符合頁面',
  cancel: '取消',

  errorHtml: '收到的是網頁而不是檔案，請重新登入。',
  errorJson: '伺服器傳回的是 JSON 訊息而不是檔案。',
  errorXml: '這是 XML 檔案，不是 PDF 或 OFD。',
  errorImage: '這是圖片，不是 PDF 或 OFD。',
  errorZip: '這是 ZIP 壓縮檔，請下載後解壓縮。',
  errorEmpty: '檔案是空的。',
  errorUnknown: '這不是 PDF 或 OFD 檔案。',
  errorDamaged: '檔案已損毀或不完整。',
  errorTooLarge: '內容過大，請下載後檢視。',
  errorTimeout: '繪製逾時，請重試或下載後檢視。',
  errorBrowser: 'WebAssembly 已被封閉模式或安全性原則停用，或瀏覽器版本過舊。',

  openLink: '開啟檔案',
  copyLink: '複製連結',
  copied: '已複製',
  copyFailed: '複製失敗，請手動選取文字。',
  downloadFailed: '下載未能開始。',

  passwordTitle: '此檔案需要密碼',
  password: '密碼',
  passwordWrong: '密碼不正確。',
  open: '開啟',

  previousMatch: '上一個結果',
  nextMatch: '下一個結果',
  matches: '{match} / {matches}',
  noMatches: '沒有結果',
  searching: '正在搜尋…',
  thumbnails: '頁面',
  outline: '目錄',
  attachments: '附件',

  printProgress: '正在準備第 {page} 頁，共 {pages} 頁…',
  printFailed: '無法在此列印，請下載檔案後列印。',
  printHint: '沒有出現列印視窗？請下載檔案後列印。',

  pdfProgress: '正在產生第 {page} 頁，共 {pages} 頁…',
  pdfIsCopy: '此 PDF 是不含數位簽章的副本，請同時保留原始檔。',
  downloadNamed: '下載 {name}',
  back: '返回',
  warningAltered: '檔案與簽章時不一致，合併或另存也會如此。如有疑問，請索取原始檔。',
};

const ja: typeof en = {
  pageOf: '{pages} ページ中 {page} ページ',
  zoomAuto: '自動',
  fitWidth: '幅に合わせる',
  fitPage: 'ページに合わせる',
  cancel: 'キャンセル',

  errorHtml: 'ファイルではなくウェブページが届きました。ログインし直してください。',
  errorJson: 'ファイルではなく JSON メッセージが届きました。',
  errorXml: 'これは XML ファイルで、PDF や OFD ではありません。',
  errorImage: 'これは画像で、PDF や OFD ではありません。',
  errorZip: 'これは ZIP ファイルです。ダウンロードして展開してください。',
  errorEmpty: 'ファイルが空です。',
  errorUnknown: 'これは PDF や OFD のファイルではありません。',
  errorDamaged: 'ファイルが壊れているか、不完全です。',
  errorTooLarge: '大きすぎて表示できません。ダウンロードしてください。',
  errorTimeout: '描画に時間がかかりすぎました。再試行するか、ダウンロードしてください。',
  errorBrowser: 'ロックダウンモードやセキュリティポリシーで WebAssembly が無効になっているか、ブラウザーが古すぎます。',

  openLink: 'ファイルを開く',
  copyLink: 'リンクをコピー',
  copied: 'コピーしました',
  copyFailed: 'コピーできません。テキストを選択してください。',
  downloadFailed: 'ダウンロードを開始できませんでした。',

  passwordTitle: 'このファイルにはパスワードが必要です',
  password: 'パスワード',
  passwordWrong: 'パスワードが違います。',
  open: '開く',

  previousMatch: '前の一致',
  nextMatch: '次の一致',
  matches: '{match} / {matches}',
  noMatches: '一致なし',
  searching: '検索中…',
  thumbnails: 'ページ',
  outline: '目次',
  attachments: '添付',

  printProgress: '{pages} ページ中 {page} ページを準備中…',
  printFailed: 'ここでは印刷できません。ダウンロードしてから印刷してください。',
  printHint: '印刷画面が出ない場合は、ダウンロードしてから印刷してください。',

  pdfProgress: '{pages} ページ中 {page} ページ目を作成中…',
  pdfIsCopy: 'この PDF は電子署名のないコピーです。原本も保管してください。',
  downloadNamed: '{name} をダウンロード',
  back: '戻る',
  warningAltered: '署名時の内容と異なります。結合や再保存でも起こります。不明な場合は原本を入手してください。',
};

export const laterWords = { en, 'zh-CN': zhCn, 'zh-TW': zhTw, ja };
