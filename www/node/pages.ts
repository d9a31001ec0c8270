// The flag --page.
import type { Doc } from '../api/types.js';
import { wholeNumber } from './command.js';
import { localized } from './language.js';

/** Reads the flag, and gives the function that lists those pages of a document. */
export function choosePages(flag: string): (doc: Doc) => number[] {
  if (flag === 'all') return ({ numPages }) => Array.from({ length: numPages }, (_, index) => index + 1);
  const page = wholeNumber('page', flag, 'all');
  return ({ numPages }) => {
    if (page <= numPages) return [page];
    throw new Error(
      localized(`There is no page ${page}: the file has ${numPages}.`, `没有第 ${page} 页：文件共 ${numPages} 页。`),
    );
  };
}
