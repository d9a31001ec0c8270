import type { ViewerError } from '../../api/errors.js';
import { causeInRequest } from './causes.js';
import type { Word } from './words.js';

const CAUSES: Record<string, Word | undefined> = {
  empty: 'errorEmpty',
  html: 'errorHtml',
  json: 'errorJson',
  xml: 'errorXml',
  image: 'errorImage',
  zip: 'errorZip',
  'not-a-document': 'errorUnknown',
  'too-large': 'errorTooLarge',
  timeout: 'errorTimeout',
  'unsupported-browser': 'errorBrowser',
};

/** Why a file or a page cannot be shown. Most of these words are in later.ts. */
export function causeOf(error: ViewerError): Word {
  return causeInRequest(error) ?? CAUSES[String(error.received)] ?? CAUSES[error.code] ?? 'errorDamaged';
}
