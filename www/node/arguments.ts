import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { messageOf } from '../api/errors.js';
import { STANDARD_INPUT } from './inputs.js';

export const USAGE = `Usage:
  fapiao-viewer render FILE... -o OUT   Write pages as pictures. OUT is a .png or .jpg file, or a folder
  fapiao-viewer text FILE...            Print the text, with a form feed between pages
  fapiao-viewer info FILE...            Print pages, fonts and invoice facts, a line of JSON for each file
  fapiao-viewer copy-assets DIR         Copy the viewer's files, for use with assets-base

FILE is a PDF, an OFD, a folder of them, or - for standard input.

Options:
  -o, --output OUT        render: where to write
      --page N|all        render: 1 by default. text: all by default
      --width PX          render: 1600 by default
      --format png|jpeg   render: by the name of OUT, or png
      --password TEXT     For encrypted files
      --jobs N            Files at a time; one for each core by default
  -h, --help
  -v, --version

Exit status: 0 if all went well, 1 if any file failed, 2 if the command is wrong.`;

export class UsageError extends Error {}

export interface Options {
  output?: string;
  page?: number | 'all';
  width: number;
  format?: 'png' | 'jpeg';
  password?: string;
  jobs: number;
}

const OPTIONS_OF = {
  render: ['output', 'page', 'width', 'format', 'password', 'jobs'],
  text: ['page', 'password', 'jobs'],
  info: ['password', 'jobs'],
  'copy-assets': [] as string[],
};
const DEFAULT_WIDTH = 1600;

export interface Arguments {
  command: keyof typeof OPTIONS_OF | 'help' | 'version';
  paths: string[];
  options: Options;
}

function count(option: string, text: string, alternative = ''): number {
  if (/^0*[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`--${option} takes a whole number from 1${alternative}, not "${text}".`);
}

export function pictureFormat(name: string): Options['format'] {
  return /^png$/i.test(name) ? 'png' : /^jpe?g$/i.test(name) ? 'jpeg' : undefined;
}

const TEXT = { type: 'string' } as const;
const SYNTAX = {
  allowPositionals: true,
  options: {
    output: { ...TEXT, short: 'o' },
    page: TEXT,
    width: TEXT,
    format: TEXT,
    password: TEXT,
    jobs: TEXT,
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  },
} as const;

function parse(args: string[]): ReturnType<typeof parseArgs<typeof SYNTAX>> {
  try {
    return parseArgs({ ...SYNTAX, args });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = parse(args);
  const { output, page, width, format, password, jobs } = values;
  const [name, ...paths] = positionals;
  if (format !== undefined && !pictureFormat(format))
    throw new UsageError(`--format takes png or jpeg, not "${format}".`);
  const options: Options = {
    output,
    password,
    page: page === undefined || page === 'all' ? page : count('page', page, ', or all'),
    width: width === undefined ? DEFAULT_WIDTH : count('width', width),
    format: pictureFormat(format ?? ''),
    jobs: jobs === undefined ? availableParallelism() : count('jobs', jobs),
  };
  if (values.help || name === 'help') return { command: 'help', paths, options };
  if (values.version) return { command: 'version', paths, options };

  const commands = Object.keys(OPTIONS_OF) as (keyof typeof OPTIONS_OF)[];
  const command = commands.find((known) => known === name);
  if (!command)
    throw new UsageError(`${name ? `"${name}" is not a command. ` : ''}Choose one of: ${commands.join(', ')}.`);
  const stray = Object.keys(values).find((option) => !OPTIONS_OF[command].includes(option));
  if (stray) throw new UsageError(`${command} does not take --${stray}.`);
  if (command === 'copy-assets' && (paths.length !== 1 || !paths[0]))
    throw new UsageError('copy-assets takes one folder.');
  if (paths.length === 0) throw new UsageError(`${command} takes at least one file.`);
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError('Standard input can be read only once.');
  return { command, paths, options };
}
