import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../api/errors.js';
import { defineCommand, UsageError } from '../command.js';
import { localized } from '../language.js';
import { HUB, MODELS, type ModelFile } from '../models.js';

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

async function bytesAt(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function download({ source, sha256 }: ModelFile, hub: string): Promise<Uint8Array> {
  const url = `${hub.replace(/\/$/, '')}/${source}`;
  const bytes = await bytesAt(url).catch((cause) => {
    const advice = localized('Name a mirror with --mirror.', '可用 --mirror 指定镜像站。');
    throw new Error(`${url}: ${messageOf(cause.cause ?? cause)}. ${advice}`);
  });
  if (digestOf(bytes) === sha256) return bytes;
  throw new Error(
    localized(
      `${url} is not the file that was expected: its SHA-256 digest differs. Nothing was saved.`,
      `${url} 的 SHA-256 摘要与预期不符，未保存任何文件。`,
    ),
  );
}

/** All are checked before any is written, so that the folder never holds half of one pair and half of another. */
async function fetchModels(files: ModelFile[], folder: string, hub: string): Promise<void> {
  const isThere = ({ name, sha256 }: ModelFile): boolean =>
    existsSync(join(folder, name)) && digestOf(readFileSync(join(folder, name))) === sha256;
  const missing = files.filter((file) => !isThere(file));
  const contents = await Promise.all(missing.map((file) => download(file, hub)));
  missing.forEach(({ name }, index) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.part`, contents[index]);
    renameSync(`${path}.part`, path);
  });
}

export const fetchModelsCommand = defineCommand({
  name: 'fetch-models',
  operands: 'FOLDER',
  help: localized('Fetch the models and the runtime for reading photos', '下载识别照片所需的模型和运行库'),
  flags: {
    size: { value: 'tiny|small', help: localized('tiny (6 MB) by default', '默认为 tiny（6 MB）') },
    mirror: { value: 'URL', help: localized(`In place of ${HUB}`, `代替 ${HUB}`) },
    force: { help: localized('Replace the models that are there', '替换文件夹中已有的模型') },
  },
  async run([folder, ...others], { size, mirror = HUB, force }) {
    if (!folder || others.length > 0)
      throw new UsageError(localized('fetch-models takes one folder.', 'fetch-models 需要且只需要一个文件夹。'));
    const files = MODELS.get(size ?? 'tiny');
    if (!files) throw new UsageError(localized('--size takes tiny or small.', '--size 应为 tiny 或 small。'));
    const present = files.filter(({ name }) => name.endsWith('.onnx') && existsSync(join(folder, name)));
    const areOthers = present.some(({ name, sha256 }) => digestOf(readFileSync(join(folder, name))) !== sha256);
    if (!areOthers || force) await fetchModels(files, folder, mirror);
    else if (size || present.length < 2)
      throw new Error(
        localized(
          `${folder} holds other models. Add --force to replace them.`,
          `${folder} 中已有其他模型。如需替换请加 --force。`,
        ),
      );
    else console.log(localized('Kept the models that are there.', '已保留文件夹中原有的模型。'));
    copyFileSync(new URL(`ocr/${ENGINE_FILES.ocr}`, import.meta.url), join(folder, ENGINE_FILES.ocr));
    console.log(
      localized(
        `${folder} is ready. Give it to --ocr, or serve it and name it in configure({ ocr: { models } }).`,
        `${folder} 已就绪。可传给 --ocr，或发布该文件夹并在 configure({ ocr: { models } }) 中指定。`,
      ),
    );
    return true;
  },
});
