// Two strips above the page: a warning when the file was altered or contradicts itself, and a calm note when its
// signature could not be checked.
import type { Signature, SignatureCause } from '../../api/signature.js';
import type { Invoice, InvoiceField } from '../../api/types.js';
import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Values, Word } from '../language/words.js';
import { lazily } from '../lazily.js';
import { Scope } from '../scope.js';
import type { State } from '../state/model.js';

/** The rest are in the facts panel. */
const MAX_DIFFERENCES = 2;

/**
 * The causes that get no strip are `uncovered`, since tax bureaus issue such invoices, and `blank` and `no-certificate`,
 * which say no more than an unsigned file does.
 */
const WARNINGS: Partial<Record<SignatureCause, Word>> = {
  mismatch: 'warningAltered',
  updated: 'warningAltered',
  broken: 'warningSignatureLost',
  removed: 'warningSignatureLost',
};
const NOTES: Partial<Record<SignatureCause, Word>> = {
  truncated: 'signatureUnchecked',
  limit: 'signatureUnchecked',
  unsupported: 'signatureUnsupported',
  amended: 'signatureAmended',
};

interface Difference {
  field: InvoiceField;
  value: string;
  other: string;
}

interface Message {
  word: Word;
  values?: Values;
  differences?: Difference[];
  action?: { word: Word; run(): unknown };
}

function wordFor(words: typeof WARNINGS, signatures: Signature[] = []): Word | undefined {
  return signatures.map(({ cause }) => cause && words[cause]).find(Boolean) ?? undefined;
}

/** Issuers are loose about the kind and the date, so those count only where a signature leaves room for a change. */
function differencesIn(invoice: Invoice, isInDoubt: boolean): Difference[] {
  const found: Difference[] = [];
  for (const { code, field, other } of invoice.conflicts) {
    if (!field || (code !== 'disagreement' && code !== 'sum')) continue;
    if (!isInDoubt && (field === 'kind' || field === 'date')) continue;
    const value = invoice[field] ?? '';
    if (other !== value && !found.some((known) => known.field === field)) found.push({ field, value, other });
  }
  return found;
}

function warningOf({ signatures = [], invoices = [] }: State): Message | undefined {
  const isInDoubt = signatures.some(({ status }) => status !== 'intact');
  const differences = invoices.flatMap((invoice) => differencesIn(invoice, isInDoubt)).slice(0, MAX_DIFFERENCES);
  const word = wordFor(WARNINGS, signatures) ?? (differences.length > 0 ? 'warningConflict' : undefined);
  return word && { word, differences };
}

function noteOf({ signatures, pendingCheck, file }: State): Message | undefined {
  if (wordFor(WARNINGS, signatures)) return undefined;
  if (pendingCheck?.why === 'failed')
    return { word: 'signatureCheckFailed', action: { word: 'retry', run: pendingCheck.run } };
  if (pendingCheck) {
    const values = { size: Math.round(file!.bytes.length / 2 ** 20) };
    return { word: 'signatureNeedsFile', values, action: { word: 'checkNow', run: pendingCheck.run } };
  }
  const word = wordFor(NOTES, signatures);
  return word && { word };
}

/** The names of the fields load with the facts panel. */
async function addDifferences({ language }: Context, lines: HTMLElement, differences: Difference[]): Promise<void> {
  const [{ invoiceWords }, { kindWord }] = await lazily(
    Promise.all([import('../language/invoice.js'), import('../panels/fact-rows.js')]),
  );
  language.add(invoiceWords);
  for (const { field, value, other } of differences) {
    const shown = (text: string): string => {
      const word = field === 'kind' && kindWord({ kind: text } as Invoice);
      return word ? language.say(word) : text;
    };
    const values = (): Values => ({ label: language.say(field), value: shown(value), other: shown(other) });
    const line = h('p');
    lines.append(language.bind(line, () => (line.textContent = language.say('conflictValues', values()))));
  }
}

function createStrip(context: Context, look: 'warning' | 'calm', message: Message): HTMLElement {
  const { store, language } = context;
  const { word, values, differences = [], action } = message;
  const role = look === 'warning' ? 'alert' : 'status';
  const lines = h('div.lines', { role }, language.text(h('p'), word, values));
  if (differences.length > 0) addDifferences(context, lines, differences).catch((error) => store.ask('warn', error));
  const button = action && language.textButton(action.word, action.run);
  const close = language.iconButton('close', ICONS.close, () => strip.remove());
  const strip = h(look === 'calm' ? 'div.strip.warning.calm' : 'div.strip.warning', { part: 'warning' });
  strip.append(icon(ICONS.alert), lines, ...(button ? [button] : []), close);
  return strip;
}

export function showChecks(context: Context, scope: Scope): void {
  const { store, strips } = context;
  for (const look of ['warning', 'calm'] as const) {
    let said: string | undefined;
    let shown: Scope | undefined;
    // A strip that the reader has closed comes back only with something new to say.
    const draw = (state: State): void => {
      const message = (look === 'warning' ? warningOf : noteOf)(state);
      if (said === (said = JSON.stringify(message))) return;
      shown?.end();
      if (message) attach((shown = new Scope(scope)), strips, createStrip(context, look, message));
    };
    store.watch(['signatures', 'pendingCheck', 'invoices'], draw, scope);
  }
}
