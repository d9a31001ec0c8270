// What a server says in the JSON that it sends in place of a file. Loads when that happens.
import { firstBytes } from './first-bytes.js';

const MAX_JSON_BYTES = 65_536;
const MAX_CHARACTERS = 300;
/** An error's body that stalls must not hold the error back. */
const PATIENCE_MS = 2000;
/** Best first: Spring puts the reason in `message`, and only the status's name in `error`. */
const KEYS = [/(msg|message)$/i, /(desc|description|detail|reason)$/i, /^(error|title)$/i];
const MAX_DEPTH = 2;
/** Under an error, these would only puzzle the reader. */
const SAYS_NOTHING = /^(ok|success(ful)?|(操作|请求|查询)?成功|no message available)?[.!。！]?$/i;

export function messageInJson(bytes: Uint8Array): string | undefined {
  if (bytes.length > MAX_JSON_BYTES) return undefined;
  try {
    const message = messageIn(JSON.parse(decode(bytes)), 0);
    return message && [...message].slice(0, MAX_CHARACTERS).join('');
  } catch {
    return undefined;
  }
}

export function messageInResponse(response: Response): Promise<string | undefined> {
  return firstBytes(response, MAX_JSON_BYTES, { stallTimeout: PATIENCE_MS }).then(messageInJson, () => undefined);
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('gbk').decode(bytes);
  }
}

function messageIn(answer: unknown, depth: number): string | undefined {
  if (!answer || typeof answer !== 'object' || depth > MAX_DEPTH) return undefined;
  const entries = Object.entries(answer);
  for (const pattern of KEYS) {
    for (const [key, value] of entries) {
      if (pattern.test(key) && typeof value === 'string' && !SAYS_NOTHING.test(value.trim())) return value.trim();
    }
  }
  // Not in `data`, whose fields are a record's and no message.
  const inner = entries.filter(([key]) => /^(errors?|head(er)?|meta|status|\d+)$/i.test(key));
  return inner.map(([, value]) => messageIn(value, depth + 1)).find(Boolean);
}
