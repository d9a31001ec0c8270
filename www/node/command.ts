// What a subcommand declares, and the options that several of them share.
import { availableParallelism } from 'node:os';
import type { Settings } from '../api/types.js';
import { localized } from './language.js';

/** The command line is wrong, and nothing was done. */
export class UsageError extends Error {}

/** Whether everything succeeded. `unchecked` means that nothing failed, but a signature could not be checked. */
export type Outcome = boolean | 'unchecked';

export interface Flag {
  /** What follows the flag, as the help shows it. A flag without it is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given more than once. */
  multiple?: boolean;
  help: string;
}

type ValueOf<Of extends Flag> = Of extends { value: string }
  ? Of extends { multiple: true }
    ? string[]
    : string
  : boolean;

export interface Command<Flags extends Record<string, Flag> = Record<string, Flag>> {
  name: string;
  /** What follows the name, as the help shows it. */
  operands: string;
  help: string;
  flags: Flags;
  run(paths: string[], values: { [Name in keyof Flags]?: ValueOf<Flags[Name]> }): Promise<Outcome>;
}

/** Types the values that `run` gets after the command's own flags. */
export function defineCommand<const Flags extends Record<string, Flag>>(command: Command<Flags>): Command {
  return command as unknown as Command;
}

export const OUTPUT = { value: 'OUT', short: 'o', help: localized('Where to write', '输出位置') } as const;

export const PASSWORD = { value: 'TEXT', help: localized('For encrypted files', '加密文件的密码') } as const;

/** The flags of every command that opens files one by one. */
export const OPENING = {
  password: PASSWORD,
  jobs: {
    value: 'N',
    help: localized('Files at a time; one for each core by default', '同时处理的文件数；默认每个核心一个'),
  },
} as const;

export function wholeNumber(flag: string, text: string, alternative = ''): number {
  if (/^0*[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(
    localized(
      `--${flag} takes a whole number from 1${alternative && `, or ${alternative}`}, not "${text}".`,
      `--${flag} 应为从 1 起的整数${alternative && `或 ${alternative}`}，而不是“${text}”。`,
    ),
  );
}

export interface Opening {
  settings?: Settings;
  password?: string;
  jobs: number;
}

export function readOpening({ password, jobs }: { password?: string; jobs?: string }): Opening {
  return { password, jobs: jobs === undefined ? availableParallelism() : wholeNumber('jobs', jobs) };
}
