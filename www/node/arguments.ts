// From the command line to a subcommand with its values, and the help.
import { parseArgs } from 'node:util';
import { messageOf } from '../api/errors.js';
import { UsageError, type Command, type Flag, type Outcome } from './command.js';
import { localized } from './language.js';

const GENERAL: Record<string, Flag> = {
  help: { short: 'h', help: localized('Show this text', '显示本说明') },
  version: { short: 'v', help: localized('Show the version', '显示版本') },
};

export type Request = 'help' | 'version' | (() => Promise<Outcome>);

function parse(
  args: string[],
  flags: Record<string, Flag>,
): { values: Record<string, unknown>; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(localized(messageOf(error), `选项有误（${messageOf(error)}）`));
  }
}

export function readArguments(args: string[], commands: Command[]): Request {
  const { values, positionals } = parse(args, Object.assign({}, GENERAL, ...commands.map(({ flags }) => flags)));
  const [name, ...paths] = positionals;
  if (values.help || name === 'help') return 'help';
  if (values.version) return 'version';

  const command = commands.find((known) => known.name === name);
  if (!command) {
    const mistake = name ? localized(`"${name}" is not a command. `, `“${name}”不是命令。`) : '';
    const names = commands.map((known) => known.name).join(', ');
    throw new UsageError(mistake + localized(`Choose one of: ${names}.`, `请选择其中之一：${names}。`));
  }
  const stray = Object.keys(values).find((flag) => !(flag in command.flags));
  if (stray) throw new UsageError(localized(`${name} does not take --${stray}.`, `${name} 不接受 --${stray}。`));
  if (paths.length === 0 && command.operands.startsWith('FILE'))
    throw new UsageError(localized(`${name} takes at least one file.`, `${name} 至少需要一个文件。`));
  return () => command.run(paths, values as Parameters<Command['run']>[1]);
}

function describeFlags(flags: Record<string, Flag>): string[] {
  return Object.entries(flags).map(([name, { value, short, help }]) => {
    const form = `${short ? `-${short}, ` : '    '}--${name} ${value ?? ''}`;
    return `    ${form.padEnd(28)} ${help}`;
  });
}

export function helpText(commands: Command[]): string {
  return [
    `${localized('Usage: ', '用法：')}fapiao-viewer COMMAND`,
    ...describeFlags(GENERAL),
    ...commands.flatMap(({ name, operands, help, flags }) => [
      '',
      `${name} ${operands}`,
      `  ${help}`,
      ...describeFlags(flags),
    ]),
    '',
    localized(
      'FILE is a file, a folder, a pattern such as *.pdf, or - for standard input.',
      'FILE 可以是文件、文件夹、*.pdf 这样的通配符，或表示标准输入的 -。',
    ),
    localized(
      'Exit status: 0 if all went well, 1 if any file failed, 2 if the command is wrong, 3 if verify could not tell.',
      '退出码：全部成功为 0，有文件失败为 1，命令有误为 2，verify 无法判断为 3。',
    ),
  ].join('\n');
}
