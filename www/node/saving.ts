// Writes a command's files without destroying anything.
import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UsageError } from './command.js';
import { identityOf, type Input } from './inputs.js';
import { localized } from './language.js';
import { hasMark, withMark, type OutputKind } from './marks.js';

export const FORCE = {
  help: localized('Replace files that this command did not write', '覆盖并非由本命令生成的文件'),
} as const;

/** Writes beside `path` and then moves, so that a failure leaves what was there. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const earlier = await stat(path).catch(() => undefined);
  // A link stays a link.
  const target = earlier ? await realpath(path) : path;
  const temporary = join(dirname(target), `.fapiao-viewer-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, bytes, { flag: 'wx', flush: true, mode: earlier?.mode });
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true });
    const detail = (cause as Error).message.replace(/, \w+( '.*)?$/s, '');
    const message = localized(`${path} could not be written (${detail}).`, `无法写入 ${path}（${detail}）。`);
    throw Object.assign(new Error(message), { cause });
  }
}

export async function hasBytes(path: string, bytes: Buffer): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile() || stats.size !== bytes.length) return false;
  // One that cannot be read is somebody else's.
  return readFile(path).then(
    (found) => found.equals(bytes),
    () => false,
  );
}

/** Where one run writes files of one kind. It never replaces an input, and without `force` only its own output. */
export class Outputs {
  private readonly inputs: Set<string | undefined>;

  constructor(
    inputs: Input[],
    private readonly kind: OutputKind,
    private readonly force = false,
  ) {
    this.inputs = new Set(inputs.map(({ path }) => identityOf(path)).filter(Boolean));
  }

  /** Throws if `path` may not be written. */
  check(path: string): void {
    this.checkIsNoInput(path);
    const stats = statSync(path, { throwIfNoEntry: false });
    // An empty file, such as mktemp makes, has nothing to lose.
    if (!stats || (stats.isFile() && (this.force || stats.size === 0 || hasMark(path, this.kind)))) return;
    throw new UsageError(
      localized(
        `${path} exists, and was not written by this command. Give -o another place, or --force to replace it.`,
        `${path} 已存在，且不是本命令生成的。请用 -o 指定其他位置，或加 --force 覆盖。`,
      ),
    );
  }

  /** `isOriginal` is for a file that is passed through, whose bytes must stay as they are. */
  async save(path: string, content: Blob, isOriginal = false): Promise<void> {
    const given = Buffer.from(await content.arrayBuffer());
    const bytes = isOriginal ? given : withMark(given, this.kind);
    this.checkIsNoInput(path);
    if (isOriginal && (await hasBytes(path, bytes))) return;
    this.check(path);
    await writeWhole(path, bytes);
  }

  private checkIsNoInput(path: string): void {
    if (!this.inputs.has(identityOf(path))) return;
    throw new UsageError(
      localized(
        `${path} is one of the inputs, and is not overwritten. Give -o another place.`,
        `${path} 是输入文件，不会被覆盖。请用 -o 指定其他位置。`,
      ),
    );
  }
}
