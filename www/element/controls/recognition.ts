// A progress bar over the page while a picture's text is being recognised.
import { handleOf } from '../../document/open.js';
import type { Doc, RecognitionProgress } from '../../api/types.js';
import { recognition } from '../../engine/recognition/settings.js';
import type { Context } from '../context.js';
import { h } from '../dom.js';
import { recognitionWords } from '../language/recognition.js';
import type { Scope } from '../scope.js';
import css from './recognition.css?text';

export function showRecognition({ language, stage, frame }: Context, doc: Doc, scope: Scope): void {
  frame.addStyles(css);
  language.add(recognitionWords);
  const { id } = handleOf(doc);
  const bar = h('progress') as HTMLProgressElement;
  const cancel = language.textButton('stopRecognizing', () => recognition.skip?.(id));
  const strip = h('div.recognizing', { role: 'status' }, language.text(h('span'), 'recognizing'), bar, cancel);
  function show(of: number, { share }: RecognitionProgress): void {
    if (of !== id) return;
    bar.value = share;
    if (share === 1) strip.remove();
    else if (!strip.parentNode) stage.append(strip);
  }
  if (recognition.latest) show(...recognition.latest);
  recognition.listeners.add(show);
  scope.onEnd(() => {
    recognition.listeners.delete(show);
    strip.remove();
  });
}
