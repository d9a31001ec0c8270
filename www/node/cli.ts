#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { helpText, readArguments } from './arguments.js';
import { UsageError, type Outcome } from './command.js';
import { COMMANDS } from './commands/index.js';
import { explain, localized, plainLine } from './language.js';

async function main(): Promise<Outcome> {
  const request = readArguments(process.argv.slice(2), COMMANDS);
  if (typeof request === 'function') return request();
  if (request === 'help') console.log(helpText(COMMANDS));
  else console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
  return true;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') console.error(`fapiao-viewer: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

main().then(
  (outcome) => void (process.exitCode = outcome === 'unchecked' ? 3 : outcome ? 0 : 1),
  (error) => {
    const isUsage = error instanceof UsageError;
    console.error(`fapiao-viewer: ${plainLine(explain(error))}`);
    if (isUsage)
      console.error(localized('Run fapiao-viewer --help for the options.', '运行 fapiao-viewer --help 查看选项。'));
    process.exitCode = isUsage ? 2 : 1;
  },
);
