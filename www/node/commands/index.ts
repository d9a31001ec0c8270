import type { Command } from '../command.js';
import { convert } from './convert.js';
import { copyAssetsCommand } from './copy-assets.js';
import { fetchModelsCommand } from './fetch-models.js';
import { info } from './info.js';
import { ledger } from './ledger.js';
import { merge } from './merge.js';
import { rename } from './rename.js';
import { render } from './render.js';
import { text } from './text.js';
import { verify } from './verify.js';

/** In the order of the help. */
export const COMMANDS: Command[] = [
  render,
  text,
  info,
  verify,
  convert,
  ledger,
  merge,
  rename,
  copyAssetsCommand,
  fetchModelsCommand,
];
