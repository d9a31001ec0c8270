// The words about an invoice, which load with the panel that says them.

const en = {
  invoiceXml: 'E-invoice data file (XML)',
  invoiceXmlNote: 'It holds the invoice’s data and has no page to show.',
  factsHint: 'Choose a line to copy it',
  factsConflict: 'Check against the invoice: the file contradicts itself.',
  code: 'Invoice code',
  number: 'Invoice number',
  date: 'Date',
  buyer: 'Buyer',
  buyerId: 'Buyer’s tax ID',
  seller: 'Seller',
  sellerId: 'Seller’s tax ID',
  amount: 'Before tax',
  tax: 'Tax',
  total: 'Total',
};

const zhCn: typeof en = {
  invoiceXml: '电子发票数据文件（XML）',
  invoiceXmlNote: '此文件只含发票数据，没有可显示的版面。',
  factsHint: '点击任一项即可复制',
  factsConflict: '文件中的信息不一致，请与票面核对。',
  code: '发票代码',
  number: '发票号码',
  date: '开票日期',
  buyer: '购买方',
  buyerId: '购买方税号',
  seller: '销售方',
  sellerId: '销售方税号',
  amount: '不含税金额',
  tax: '税额',
  total: '价税合计',
};

const zhTw: typeof en = {
  invoiceXml: '電子發票資料檔（XML）',
  invoiceXmlNote: '此檔案只含發票資料，沒有可顯示的版面。',
  factsHint: '點選任一項即可複製',
  factsConflict: '檔案中的資訊不一致，請與票面核對。',
  code: '發票代碼',
  number: '發票號碼',
  date: '開立日期',
  buyer: '買方',
  buyerId: '買方稅號',
  seller: '賣方',
  sellerId: '賣方稅號',
  amount: '未稅金額',
  tax: '稅額',
  total: '含稅總額',
};

const ja: typeof en = {
  invoiceXml: '電子請求書のデータファイル（XML）',
  invoiceXmlNote: '請求書のデータのみで、表示するページはありません。',
  factsHint: '項目を選ぶとコピーできます',
  factsConflict: 'ファイル内の情報が一致しません。請求書と照合してください。',
  code: '請求書コード',
  number: '請求書番号',
  date: '発行日',
  buyer: '購入者',
  buyerId: '購入者の納税者番号',
  seller: '販売者',
  sellerId: '販売者の納税者番号',
  amount: '税抜金額',
  tax: '税額',
  total: '税込合計',
};

export const invoiceWords = { en, 'zh-CN': zhCn, 'zh-TW': zhTw, ja };
