import type { ViewerError } from '../../api/errors.js';
import { causeInRequest } from './causes.js';
import type { Word } from './words.js';

/** By what was received, or else by code. */
const CAUSES: Record<string, Word | undefined> = {
  empty: 'errorEmpty',
  html: 'errorWebPage',
  office: 'errorOffice',
  archive: 'errorArchive',
  mail: 'errorMail',
  xml: 'errorXml',
  image: 'errorImage',
  zip: 'errorZip',
  'not-a-document': 'errorUnknown',
  'certificate-required': 'errorCertificate',
  'too-large': 'errorTooLarge',
  timeout: 'errorTimeout',
  'unsupported-browser': 'errorBrowser',
};

/** Why a file or a page cannot be shown. Most of these words are in later.ts. */
export function causeOf(error: ViewerError, isFromServer = Boolean(error.serverMessage)): Word {
  if (isFromServer && error.received === 'html') return 'errorHtml';
  if (isFromServer && error.received === 'json') return 'errorJson';
  return causeInRequest(error) ?? CAUSES[String(error.received)] ?? CAUSES[error.code] ?? 'errorDamaged';
}
