// The --ocr flag.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Settings } from '../api/types.js';
import { UsageError } from './command.js';
import { localized } from './language.js';

export const OCR = {
  value: 'FOLDER',
  help: localized('Read photos and scans with these models', '用此文件夹中的模型识别照片和扫描件'),
} as const;

export function recognitionIn(folder: string | undefined): Settings {
  if (folder === undefined) return {};
  const missing = ['det', 'rec'].map((model) => join(folder, model, 'inference.onnx')).find((it) => !existsSync(it));
  if (!missing) return { ocr: { models: pathToFileURL(folder).href } };
  throw new UsageError(
    localized(
      `--ocr: ${missing} is missing. Run fapiao-viewer fetch-models ${folder}`,
      `--ocr：缺少 ${missing}。请先运行 fapiao-viewer fetch-models ${folder}`,
    ),
  );
}
