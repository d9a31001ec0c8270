// A company's rules, and the language in which their marks are worded.
import type { Invoice } from '../api/types.js';
import { ask } from './ledger-calls.js';
import type { BatchOptions, EntryMark, Rules } from './types.js';

/** The page's language, and else the browser's. */
function defaultLanguage(): string {
  const ofPage = typeof document === 'undefined' ? '' : document.documentElement.lang;
  const ofBrowser = typeof navigator === 'undefined' ? '' : navigator.language;
  // Project templates ship `<html lang="en">`, which says nothing of the reader.
  return (/^en$/i.test(ofPage) && /^zh/i.test(ofBrowser) ? '' : ofPage) || ofBrowser || 'zh-CN';
}

/** Plain data, with defaults. `claimed` is read once, since it may be a generator. */
export function settingsOf({ rules, language }: BatchOptions): Required<BatchOptions> {
  const { claimed, from, to, ...others } = rules ?? {};
  const keys = Array.from(claimed ?? []).filter((key) => key !== null);
  // As a number, a key would have lost digits.
  if (typeof claimed === 'string' || keys.some((key) => typeof key !== 'string'))
    throw new TypeError('rules.claimed is a list of keys, each of them a string.');
  // An empty date field of a form sets no limit.
  const plain = { ...others, claimed: keys, from: from || undefined, to: to || undefined };
  return { rules: plain, language: String(language || defaultLanguage()) };
}

/** The marks of the rules that an invoice breaks, or that cannot be checked against it. Empty if it keeps them all. */
export async function checkInvoice(
  invoice: Partial<Invoice>,
  rules: Rules,
  { language }: Pick<BatchOptions, 'language'> = {},
): Promise<EntryMark[]> {
  if (!invoice || typeof invoice !== 'object') throw new TypeError(`checkInvoice takes an invoice, not ${invoice}.`);
  const settings = settingsOf({ rules, language });
  const { value } = await ask('check_invoice', { ...invoice, items: [] }, settings.rules, settings.language);
  if ('Err' in value) throw new RangeError(value.Err);
  return value.Ok;
}

/** Refuses malformed rules before the files are read. */
export async function checkedSettings(options: BatchOptions): Promise<Required<BatchOptions>> {
  const settings = settingsOf(options);
  if (options.rules) await checkInvoice({}, settings.rules);
  return settings;
}
