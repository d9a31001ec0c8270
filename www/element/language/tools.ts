// The words of selection, search, notes and printing, which load with those.

const en = {
  denied: 'This is turned off for this document.',
  copyProgress: 'Reading page {page} of {pages}…',
  copyAgain: 'The text is ready. Copy it again.',
  copyUnread: 'The text could not be read, so nothing was copied. Try again.',
  copyOmits: 'Not copied, because they cannot be read: pages {pages}.',
  noText: 'This document has no text to search. It may be a scan.',
  someText: 'Some pages have no text to search. They may be scans.',
  note: 'Note',
  printWhich: 'Which pages? There are {pages}.',
  printFrom: 'From page',
  printTo: 'To page',
  printBadRange: 'Choose pages from 1 to {pages}, the lower one first.',
  printTooMany: 'That is too much to print at once. Choose fewer pages.',
  printOmits: 'Not printed, because they cannot be read: pages {pages}.',
  printOnePage: 'This is only page {page} of {pages}. To print the others, use the document’s own Print button.',
};

const zhCn: typeof en = {
  denied: '此文档已禁用该操作。',
  copyProgress: '正在读取第 {page} 页，共 {pages} 页…',
  copyAgain: '文字已就绪，请再复制一次。',
  copyUnread: '未能读取文字，没有复制任何内容，请重试。',
  copyOmits: '第 {pages} 页无法读取，未复制。',
  noText: '此文档没有可查找的文字，可能是扫描件。',
  someText: '部分页面没有可查找的文字，可能是扫描件。',
  note: '批注',
  printWhich: '打印哪些页？共 {pages} 页。',
  printFrom: '起始页',
  printTo: '结束页',
  printBadRange: '请输入 1 至 {pages} 之间的页码，起始页不能大于结束页。',
  printTooMany: '一次无法打印这么多，请减少页数。',
  printOmits: '第 {pages} 页无法读取，未打印。',
  printOnePage: '这只是第 {page} 页，共 {pages} 页。如需打印其他页，请使用文档自带的打印按钮。',
};

const zhTw: typeof en = {
  denied: '此文件已停用這項操作。',
  copyProgress: '正在讀取第 {page} 頁，共 {pages} 頁…',
  copyAgain: '文字已就緒，請再複製一次。',
  copyUnread: '無法讀取文字，未複製任何內容，請重試。',
  copyOmits: '第 {pages} 頁無法讀取，未複製。',
  noText: '此文件沒有可搜尋的文字，可能是掃描檔。',
  someText: '部分頁面沒有可搜尋的文字，可能是掃描檔。',
  note: '註解',
  printWhich: '要列印哪些頁？共 {pages} 頁。',
  printFrom: '起始頁',
  printTo: '結束頁',
  printBadRange: '請輸入 1 至 {pages} 之間的頁碼，起始頁不能大於結束頁。',
  printTooMany: '一次無法列印這麼多，請減少頁數。',
  printOmits: '第 {pages} 頁無法讀取，未列印。',
  printOnePage: '這只是第 {page} 頁，共 {pages} 頁。如需列印其他頁，請使用文件本身的列印按鈕。',
};

const ja: typeof en = {
  denied: 'この文書ではこの操作は無効です。',
  copyProgress: '{pages} ページ中 {page} ページを読み取り中…',
  copyAgain: 'テキストの準備ができました。もう一度コピーしてください。',
  copyUnread: 'テキストを読み取れず、コピーできませんでした。再試行してください。',
  copyOmits: '{pages} ページは読み取れないため、コピーされていません。',
  noText: 'この文書には検索できるテキストがありません。スキャン画像の可能性があります。',
  someText: '一部のページには検索できるテキストがありません。スキャン画像の可能性があります。',
  note: 'メモ',
  printWhich: '印刷するページ（全 {pages} ページ）',
  printFrom: '開始ページ',
  printTo: '終了ページ',
  printBadRange: '1 から {pages} までのページを、小さい順に指定してください。',
  printTooMany: '一度に印刷できる量を超えています。ページ数を減らしてください。',
  printOmits: '{pages} ページは読み取れないため、印刷されていません。',
  printOnePage: 'これは {pages} ページ中 {page} ページ目のみです。ほかのページは文書の印刷ボタンから印刷してください。',
};

export const toolWords = { en, 'zh-CN': zhCn, 'zh-TW': zhTw, ja };
