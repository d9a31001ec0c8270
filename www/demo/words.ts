import type { Wording } from './specimens.js';

export const WORDS: Record<string, Wording> = {
  specimen: ['Specimen', '样票'],
  open: ['Open a file', '打开文件'],
  dropHint: ['or drop one here', '或拖入文件，文件不会上传。'],
  drop: ['Drop a PDF, OFD, XML, photo or ZIP', '松开即可打开 PDF、OFD、XML、照片或 ZIP'],
  manyPage: ['Many invoices', '批量整理'],
  onePage: ['One invoice', '单张查看'],
  samples: ['Try with samples', '试用样票'],
  language: ['Language', '语言'],
  theme: ['Theme', '主题'],
  light: ['Light', '浅色'],
  dark: ['Dark', '深色'],
  system: ['Phone', '手机系统'],
  wechat: ['Preview in WeChat', '微信预览'],
  appTitle: ['My invoice', '我的发票'],
  wechatTitle: ['Press Download', '请点击“下载”'],
  wechatAbout: [
    'WeChat on a phone ignores downloads, so the viewer shows the way to the browser. This is an imitation: it plans for WeChat’s user agent.',
    '手机微信会忽略下载，查看器因此引导用户在浏览器中打开。此处为模拟：按微信的 User-Agent 选择方案。',
  ],
};
