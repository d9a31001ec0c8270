import type { ViewerError } from '../../api/errors.js';
import type { Word } from './words.js';

/** By HTTP status, or else by code. */
const CAUSES: Record<string, Word | undefined> = {
  network: 'errorNetwork',
  aborted: 'errorNetwork',
  http: 'errorHttp',
  401: 'errorDenied',
  403: 'errorDenied',
  404: 'errorMissing',
  408: 'errorBusy',
  410: 'errorMissing',
  429: 'errorBusy',
  503: 'errorBusy',
  asset: 'errorAsset',
};

/** Why a request failed, in words that need no further request. */
export const causeInRequest = ({ code, status, waitingFor }: ViewerError): Word | undefined =>
  waitingFor ? 'errorStalled' : (CAUSES[String(status)] ?? CAUSES[code]);
