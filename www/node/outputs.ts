// Where a command's files go, and what they are called.
import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { UsageError } from './command.js';
import { isFolder, STANDARD_INPUT, type Input } from './inputs.js';
import { localized } from './language.js';

/** The value of -o. `what` says what it may be, in the locale's language. */
export function requireOutput(command: string, output: string | undefined, what: string): string {
  if (!output)
    throw new UsageError(localized(`${command} needs -o, with ${what}.`, `${command} 需要 -o，指定${what}。`));
  if (output !== '-') return output;
  throw new UsageError(
    localized(
      `${command} cannot write to standard output. Give -o ${what}.`,
      `${command} 不能写到标准输出。请用 -o 指定${what}。`,
    ),
  );
}

/** Whether -o may mean a file: it is no folder, and is not written as one. */
export function mayBeFile(output: string): boolean {
  return !isFolder(output) && !/[\\/]$/.test(output);
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' && code !== 'ENOTDIR') throw error;
    throw new UsageError(
      localized(`${folder} is not a folder. Give -o another place.`, `${folder} 不是文件夹。请用 -o 指定其他位置。`),
    );
  }
}

export interface OutputName {
  /** Without an extension. */
  stem: string;
  /** Whether another file wanted the same name, so that the user must be told which is which. */
  clashed: boolean;
}

/** A name for what each file gives, distinct even on a disk that is blind to case. */
export function distinctNames(files: Input[]): OutputName[] {
  const taken = new Map<string, OutputName>();
  const tries = new Map<string, number>();
  return files.map(({ name: file }) => {
    // What follows the last dot of 2024.01.02 is no extension.
    const wanted = file === STANDARD_INPUT ? 'stdin' : basename(file).replace(/(?!^)\.[a-z]\w*$/i, '');
    const name = { stem: wanted, clashed: false };
    for (let other; (other = taken.get(name.stem.toLowerCase()));) {
      tries.set(wanted, (tries.get(wanted) ?? 1) + 1);
      name.stem = `${wanted}_${tries.get(wanted)}`;
      name.clashed = other.clashed = true;
    }
    taken.set(name.stem.toLowerCase(), name);
    return name;
  });
}
