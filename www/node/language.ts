// The command speaks Chinese in a Chinese locale. Its JSON is the same in any.
import { messageOf, type ErrorCode, type ViewerError } from '../api/errors.js';

const { LC_ALL, LC_MESSAGES, LANG } = process.env;
// Windows sets none of the variables.
const isChinese = /^zh/i.test(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);

/** The one of the two that suits the locale. */
export function localized(english: string, chinese: string): string {
  return isChinese ? chinese : english;
}

const CHINESE_CAUSES: Record<ErrorCode, string> = {
  network: '无法获取文件',
  http: '服务器没有返回文件',
  empty: '文件是空的',
  'not-a-document': '这不是 PDF 或 OFD 文件',
  damaged: '文件已损坏',
  'password-required': '文件已加密',
  'password-wrong': '密码不正确',
  'certificate-required': '文件已用数字证书加密',
  'too-large': '文件超出限制',
  timeout: '处理超时',
  asset: '本软件的文件不完整，请重新安装',
  'unsupported-browser': '当前环境无法运行',
  'invalid-edits': '填写的内容或标记有误',
  'not-permitted': '文件不允许这项修改',
  aborted: '已取消',
};

/** Why something failed. The library's messages are English, and follow the Chinese cause as its detail. */
export function explain(error: unknown): string {
  // Each engine has its own instance of the library, and so its own ViewerError class.
  const { name, code, received, file } = (error ?? {}) as ViewerError;
  if (name !== 'ViewerError') return messageOf(error);
  if (code === 'password-required')
    return localized(
      'The file is encrypted. Give its password with --password.',
      '文件已加密。请用 --password 提供密码。',
    );
  if (received === 'zip')
    return localized(
      'This is a ZIP archive. Unpack it first; only ledger, merge and rename look inside.',
      '这是 ZIP 压缩包。请先解压；只有 ledger、merge 和 rename 会读取其中的文件。',
    );
  if (file) return localized(messageOf(error), `${file} 无法打印：${CHINESE_CAUSES[code]}。`);
  return localized(messageOf(error), `${CHINESE_CAUSES[code]}（${messageOf(error)}）`);
}

/** A document's warning. */
export function warningLine({ code, message }: { code: string; message: string }): string {
  return localized(
    `warning: ${message}`,
    `警告：${code === 'truncated' ? '文件不完整' : '部分内容可能缺失'}（${message}）`,
  );
}

/** Characters that steer a terminal, or change the order or the lines of what it shows. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** A name or a message that is safe to print. */
export function plainLine(text: string): string {
  return text.replace(CONTROLS, ' ');
}

/** A line of JSON, indented for a terminal. `JSON.stringify` escapes only the first 32 control characters. */
export function jsonLine(value: unknown): string {
  const escape = (control: string): string =>
    control === '\n' ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0).replace(CONTROLS, escape)}\n`;
}
