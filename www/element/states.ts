// What stands in for the pages: loading and failure. Both must work when nothing more can be fetched.
import type { ViewerError } from '../api/errors.js';
import type { Progress, Warning } from '../api/types.js';
import { h, icon, setAttributes } from './dom.js';
import { ICONS } from './icons.js';
import type { Word } from './language/en.js';
import type { Language } from './language/index.js';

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

const LOSSES: Partial<Record<Warning['code'], Word>> = {
  truncated: 'warningTruncated',
  image: 'warningImage',
  font: 'warningFont',
  'missing-glyph': 'warningFont',
  asset: 'warningAsset',
};

export function causeOf({ code, status, received }: ViewerError): Word {
  return CAUSES[String(status ?? received)] ?? CAUSES[code] ?? 'errorDamaged';
}

export function loadingState(language: Language): [state: HTMLElement, onProgress: (progress: Progress) => void] {
  const meter = language.label(h('div.meter', { role: 'progressbar' }, h('div')), 'loading');
  const state = h(
    'div.state.loading',
    { part: 'loading' },
    h('slot', { name: 'loading' }, meter, language.text(h('p'), 'loading')),
  );
  const onProgress = ({ loaded, total = 0 }: Progress): void => {
    // With the file here and the engine still on its way, how long remains is unknown again.
    const percent = loaded < total ? Math.round((100 * loaded) / total) : undefined;
    setAttributes(meter, { 'aria-valuenow': percent });
    (meter.firstChild as HTMLElement).style.width = percent === undefined ? '' : `${percent}%`;
  };
  return [state, onProgress];
}

export function errorState(language: Language, error: ViewerError, actions: HTMLElement): HTMLElement {
  const message = h(
    'div',
    { role: 'alert' },
    language.text(h('p.title'), 'errorTitle'),
    language.text(h('p'), causeOf(error), { status: error.status }),
  );
  const details = h('details', {}, language.text(h('summary'), 'details'), h('p', { lang: 'en' }, error.message));
  return h('div.state', { part: 'error' }, h('slot', { name: 'error' }, icon(ICONS.broken), message, actions, details));
}

/** The strip that says what is missing. It comes back for each new kind of loss. */
export class WarningStrip {
  readonly element = h('div.strip.warning', { part: 'warning', hidden: '' });
  private readonly lines = h('div.lines', { role: 'alert' });
  private readonly said = new Set<Word>();
  private readonly retry: HTMLElement;

  constructor(
    private readonly language: Language,
    onRetry: () => void,
  ) {
    this.retry = Object.assign(language.textButton('retry', onRetry), { hidden: true });
    const close = language.iconButton('close', ICONS.close, () => (this.element.hidden = true));
    this.element.append(icon(ICONS.alert), this.lines, this.retry, close);
  }

  add({ code, message }: Warning): void {
    const word = LOSSES[code] ?? 'warningContent';
    if (this.said.has(word)) return;
    this.said.add(word);
    this.element.hidden = false;
    if (code === 'asset') this.retry.hidden = false;
    this.lines.append(this.language.text(h('p', { title: message }), word));
  }
}
