#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { messageOf } from '../api/errors.js';
import { readArguments, USAGE, UsageError } from './arguments.js';
import { runBatch } from './batch.js';
import { info, render, text } from './commands.js';
import { copyAssets } from './copy-assets.js';
import { listInputs } from './inputs.js';

const PACKAGE_ROOT = new URL('..', import.meta.url);

/** @returns whether everything succeeded */
async function main(): Promise<boolean> {
  const { command, paths, options } = readArguments(process.argv.slice(2));
  if (command === 'help') console.log(USAGE);
  else if (command === 'version')
    console.log(JSON.parse(readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8')).version);
  else if (command === 'copy-assets') copyAssets(PACKAGE_ROOT, paths[0]);
  else {
    const files = listInputs(paths);
    const names = files.map(({ name }) => name);
    return runBatch(files, { render, text, info }[command](names, options), options);
  }
  return true;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') console.error(`fapiao-viewer: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

main().then(
  (succeeded) => void (process.exitCode = succeeded ? 0 : 1),
  (error) => {
    const isUsage = error instanceof UsageError;
    console.error(`fapiao-viewer: ${messageOf(error)}${isUsage ? '\nRun fapiao-viewer --help for the options.' : ''}`);
    process.exitCode = isUsage ? 2 : 1;
  },
);
