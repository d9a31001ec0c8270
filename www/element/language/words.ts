import type { checkWords } from './checks.js';
import type { editWords } from './edit.js';
import type { en } from './en.js';
import type { invoiceWords } from './invoice.js';
import type { laterWords } from './later.js';
import type { recognitionWords } from './recognition.js';
import type { toolWords } from './tools.js';

/** Every word of the interface. `{name}` stands for a value. */
export type Strings = typeof en &
  typeof laterWords.en &
  typeof toolWords.en &
  typeof checkWords.en &
  typeof editWords.en &
  typeof recognitionWords.en &
  typeof invoiceWords.en;
export type Word = keyof Strings;
export type Values = Record<string, string | number | undefined>;
