// What a row says about its entry, beside the facts.
import type { ViewerError } from '../../api/errors.js';
import { causeOf } from '../../element/language/file-causes.js';
import type { Word } from '../../element/language/words.js';
import type { Entry } from '../types.js';
import type { ListWord } from './words.js';

export interface Mark {
  word: ListWord | Word;
  /** A `note` needs nothing done. */
  level: 'note' | 'caution' | 'fault';
}

/** `entry` is as the batch of ticked rows has it. */
export function marksOf({ invoice, error, duplicateOf, sumsDiffer, signature, otherPages, warnings }: Entry): Mark[] {
  const marks: (Mark | false)[] = [
    error !== null && { word: faultOf(error), level: 'fault' },
    signature === 'altered' && { word: 'altered', level: 'fault' },
    sumsDiffer && { word: 'sumsDiffer', level: 'fault' },
    duplicateOf !== null && { word: 'duplicate', level: 'caution' },
    signature === 'partial' && { word: 'partlySigned', level: 'caution' },
    Boolean(invoice?.conflicts.length) && { word: 'conflict', level: 'caution' },
    invoice !== null && warnings.length > 0 && { word: 'partlyShown', level: 'caution' },
    invoice !== null &&
      invoice.total === null &&
      !(invoice.amount && invoice.tax) && { word: 'noTotal', level: 'caution' },
    otherPages.length > 0 && { word: 'otherPages', level: 'note' },
    Boolean(invoice?.total?.startsWith('-')) && { word: 'redLetter', level: 'note' },
  ];
  return marks.filter((mark): mark is Mark => mark !== false);
}

export const needsALook = (entry: Entry): boolean =>
  marksOf(entry).some(({ word, level }) => level !== 'note' && word !== 'duplicate');

function faultOf({ code, received }: ViewerError): ListWord {
  if (code.startsWith('password')) return 'locked';
  return code === 'not-a-document' && received !== 'html' && received !== 'json' ? 'notAnInvoice' : 'unreadable';
}

/** Why an entry has no invoice, where there is more to say than its mark. */
export function reasonOf({ error }: Entry): Word | undefined {
  if (error?.received === 'image') return 'errorPictureKind';
  return error && faultOf(error) === 'unreadable' ? causeOf(error) : undefined;
}

/** Works on the digits, so that a long sum stays exact. */
export function formatSum(sum: string): string {
  return sum.replace(/\B(?=(\d{3})+\.)/g, ',').replace('-', '−');
}
