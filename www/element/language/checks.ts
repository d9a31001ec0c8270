// What the strips above the page say of a signature or of conflicting facts.

const en = {
  signatures: 'Signatures',
  warningAltered:
    'This file differs from what was signed. Merging or saving it again can cause that. If in doubt, ask for the original.',
  warningSignatureLost: 'This file was signed, but its signature is damaged or was removed. Ask for the original.',
  warningConflict: 'This invoice contradicts itself. If in doubt, ask for the original.',
  signatureUnsupported: 'This file has a kind of signature that cannot be checked here.',
  signatureUnchecked: 'The signature could not be checked, so changes to this file would not show.',
  signatureCheckFailed: 'The check for a signature could not run, so changes to this file would not show.',
  signatureNeedsFile: 'The signature has not been checked. That takes the whole file ({size} MB).',
  signatureAmended: 'Fields or notes were added after signing, as the signer allowed. They are not signed.',
  checkNow: 'Check',
  pdfOfAltered: 'The PDF is a copy of a file that differs from what was signed.',
};

const zhCn: typeof en = {
  signatures: '数字签名',
  warningAltered: '文件与签名时不一致，合并或另存也会如此。如有疑问，请索取原件。',
  warningSignatureLost: '文件曾有数字签名，但签名已损坏或被移除。请索取原件。',
  warningConflict: '发票中的信息不一致。如有疑问，请索取原件。',
  signatureUnsupported: '此文件的数字签名类型无法在此核对。',
  signatureUnchecked: '未能核对数字签名，无法得知文件是否被改动。',
  signatureCheckFailed: '签名检查未能运行，无法得知文件是否被改动。',
  signatureNeedsFile: '尚未核对数字签名，核对需要获取完整文件（{size} MB）。',
  signatureAmended: '签名后添加了表单内容或批注。签名者允许添加，但这些内容未经签名。',
  checkNow: '核对',
  pdfOfAltered: '这份 PDF 是副本，其来源文件与签名时不一致。',
};

const zhTw: typeof en = {
  signatures: '數位簽章',
  warningAltered: '檔案與簽章時不一致，合併或另存也會如此。如有疑問，請索取原始檔。',
  warningSignatureLost: '檔案曾有數位簽章，但簽章已損毀或遭移除。請索取原始檔。',
  warningConflict: '發票中的資訊不一致。如有疑問，請索取原始檔。',
  signatureUnsupported: '此檔案的數位簽章類型無法在此核對。',
  signatureUnchecked: '未能核對數位簽章，無法得知檔案是否遭變更。',
  signatureCheckFailed: '簽章檢查未能執行，無法得知檔案是否遭變更。',
  signatureNeedsFile: '尚未核對數位簽章，核對需要取得完整檔案（{size} MB）。',
  signatureAmended: '簽章後新增了表單內容或註解。簽署者允許新增，但這些內容未經簽章。',
  checkNow: '核對',
  pdfOfAltered: '這份 PDF 是副本，其來源檔案與簽章時不一致。',
};

const ja: typeof en = {
  signatures: '電子署名',
  warningAltered: '署名時の内容と異なります。結合や再保存でも起こります。不明な場合は原本を入手してください。',
  warningSignatureLost: '電子署名が破損しているか、削除されています。原本を入手してください。',
  warningConflict: '請求書内の情報が一致しません。不明な場合は原本を入手してください。',
  signatureUnsupported: 'この種類の電子署名は、ここでは確認できません。',
  signatureUnchecked: '電子署名を確認できなかったため、変更の有無は分かりません。',
  signatureCheckFailed: '電子署名の確認を実行できなかったため、変更の有無は分かりません。',
  signatureNeedsFile: '電子署名は未確認です。確認にはファイル全体（{size} MB）が必要です。',
  signatureAmended: '署名者が許可した入力や注釈が署名後に追加されています。これらは署名の対象外です。',
  checkNow: '確認',
  pdfOfAltered: 'この PDF は、署名時の内容と異なるファイルのコピーです。',
};

export const checkWords = { en, 'zh-CN': zhCn, 'zh-TW': zhTw, ja };
