// The certificates that a command trusts.
import { readFileSync } from 'node:fs';
import { messageOf } from '../api/errors.js';
import { UsageError } from './command.js';
import { localized } from './language.js';

export const ROOTS = {
  value: 'PEM',
  multiple: true,
  help: localized('Certificates to trust; may be repeated', '要信任的证书；可多次指定'),
} as const;

export function readRoots(paths: string[] = []): string[] {
  return paths.map((path) => {
    let text;
    try {
      text = readFileSync(path, 'latin1');
    } catch (cause) {
      throw new UsageError(localized(`--roots: ${messageOf(cause)}`, `--roots：无法读取 ${path}。`));
    }
    if (text.includes('-----BEGIN CERTIFICATE-----')) return text;
    throw new UsageError(
      localized(`--roots: ${path} holds no PEM certificate.`, `--roots：${path} 中没有 PEM 格式的证书。`),
    );
  });
}
