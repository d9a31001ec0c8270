/** A name in English and in Chinese. */
export type Wording = [en: string, zh: string];

/** The files of tests/specimens that the demo offers, in groups. All are fictional. */
export const SPECIMENS: [group: Wording, files: Record<string, Wording>][] = [
  [
    ['PDF invoices', 'PDF 发票'],
    {
      'digital-stamp.pdf': ['Fully digital invoice', '数电票'],
      'vat-unembedded.pdf': ['VAT invoice, no font embedded', '增值税发票（未嵌入字体）'],
      'vat-widget-seal.pdf': ['VAT invoice, seal in a signature', '增值税发票（签名域中的印章）'],
      'vat-colour-key.pdf': ['VAT invoice, masked seals', '增值税发票（透明色印章）'],
      'vat-symbolic.pdf': ['VAT invoice, symbolic fonts', '增值税发票（符号字体）'],
      'digital-inverted-cropbox.pdf': ['Digital invoice, inverted crop box', '数电票（裁剪框颠倒）'],
      'identity-unembedded.pdf': ['Invoice with no Unicode table', '发票（无 Unicode 映射）'],
      'rail-gbk.pdf': ['Railway ticket', '铁路电子客票'],
      'multi-page.pdf': ['Six pages, outline and attachment', '六页发票（目录与附件）'],
    },
  ],
  [
    ['OFD invoices', 'OFD 发票'],
    {
      'ofd-vat.ofd': ['OFD VAT invoice', 'OFD 增值税发票'],
      'ofd-digital.ofd': ['OFD digital invoice', 'OFD 数电票'],
      'ofd-multi-page.ofd': ['OFD of five pages', 'OFD 五页发票'],
    },
  ],
  [
    ['Other deliveries', '其他交付形式'],
    {
      'facts/older-kind.xml': ['Invoice XML', '发票 XML'],
      'facts/batch.zip': ['ZIP of two invoices', 'ZIP 压缩包（两张发票）'],
      'facts/merged.pdf': ['Three invoices in one file', '三张发票合并的文件'],
      'facts/two-up-digital-older.pdf': ['Two invoices on a sheet', '一页两张发票'],
      'signed/cms-sha256.pdf': ['Signed', '含数字签名'],
      'signed/cms-digit.pdf': ['Changed after signing', '签名后被改动'],
    },
  ],
  [
    ['Other documents', '其他文档'],
    {
      'rare-names.pdf': ['Rare characters', '生僻字'],
      'form-filled.pdf': ['A filled form', '已填写的表单'],
      'traditional.pdf': ['Traditional Chinese', '繁体中文'],
      'japanese.pdf': ['Japanese', '日文'],
      'korean.pdf': ['Korean', '韩文'],
    },
  ],
  [
    ['When things go wrong', '异常情况'],
    {
      'as-delivered/aes256-password.pdf': ['Encrypted (password 123456)', '加密（密码 123456）'],
      'as-delivered/truncated.pdf': ['Cut short', '文件不完整'],
      'as-delivered/login-page.pdf': ['A login page', '登录页面'],
      'as-delivered/json-error.pdf': ['A JSON error', 'JSON 错误'],
      'as-delivered/empty.pdf': ['An empty file', '空文件'],
      'missing.pdf': ['Not found', '文件不存在'],
    },
  ],
];
