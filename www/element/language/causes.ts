import type { ViewerError } from '../../api/errors.js';
import type { Word } from './words.js';

const CAUSES: Record<string, Word> = {
  network: 'errorNetwork',
  aborted: 'errorNetwork',
  http: 'errorHttp',
  401: 'errorDenied',
  403: 'errorDenied',
  404: 'errorMissing',
  410: 'errorMissing',
  empty: 'errorEmpty',
  html: 'errorHtml',
  json: 'errorJson',
  xml: 'errorXml',
  image: 'errorImage',
  zip: 'errorZip',
  'not-a-document': 'errorUnknown',
  'too-large': 'errorTooLarge',
  timeout: 'errorTimeout',
  asset: 'errorAsset',
  'unsupported-browser': 'errorBrowser',
};

/** The words that tell a reader why. */
export function causeOf({ code, status, received }: ViewerError): Word {
  return CAUSES[String(status ?? received)] ?? CAUSES[code] ?? 'errorDamaged';
}
