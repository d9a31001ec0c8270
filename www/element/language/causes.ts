import type { ViewerError } from '../../api/errors.js';
import type { Word } from './words.js';

const CAUSES: Record<string, Word | undefined> = {
  network: 'errorNetwork',
  aborted: 'errorNetwork',
  http: 'errorHttp',
  401: 'errorDenied',
  403: 'errorDenied',
  404: 'errorMissing',
  410: 'errorMissing',
  asset: 'errorAsset',
};

/** Why a request failed, in words that need no further request. */
export const causeInRequest = ({ code, status }: ViewerError): Word | undefined =>
  CAUSES[String(status)] ?? CAUSES[code];
