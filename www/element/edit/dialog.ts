import type { Context } from '../context.js';
import { attach, h } from '../dom.js';
import type { Values, Word } from '../language/words.js';
import { Scope } from '../scope.js';

/** Shows a box over the whole window for as long as `scope` lasts. Escape and Android's Back call `dismiss`. */
export function showDialog({ frame }: Context, scope: Scope, box: HTMLElement, dismiss: () => void): HTMLElement {
  const opener = frame.root.activeElement as HTMLElement | null;
  scope.onEnd(() => opener?.focus({ preventScroll: true }));
  const dialog = attach(scope, frame.element, h('dialog', { role: 'dialog', 'aria-modal': true }, box));
  box.setAttribute('part', 'dialog');
  dialog.setAttribute('aria-label', box.querySelector('h2')!.textContent!);
  if (dialog.showModal) dialog.showModal();
  else {
    // Safari before 15.4 has no top layer, so the whole frame rises.
    dialog.setAttribute('open', '');
    frame.element.classList.add('raised');
    scope.onEnd(() => frame.element.classList.remove('raised'));
  }
  scope.onEnd(() => dialog.close?.());
  // A second Back closes it whatever the page says.
  scope.listen(dialog, 'close', () => {
    dismiss();
    scope.end();
  });
  scope.listen(dialog, 'cancel', (event) => {
    event.preventDefault();
    dismiss();
  });
  scope.listen(dialog, 'keydown', (event: KeyboardEvent) => {
    // Neither the viewer nor a dialog of the host's around it may act on these keys.
    event.stopPropagation();
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    dismiss();
  });
  return dialog;
}

export interface Question {
  title: Word;
  values?: Values;
  text?: Word;
  yes: Word;
  no?: Word;
}

/** The answer that changes nothing has the focus, and is the one that counts if `parent` ends. */
export function ask(context: Context, parent: Scope, question: Question): Promise<boolean> {
  const { language } = context;
  const { title, values, text, yes, no = 'cancel' } = question;
  const scope = new Scope(parent);
  return new Promise((resolve) => {
    const refuse = language.textButton(no, () => scope.end());
    const agree = (): void => {
      resolve(true);
      scope.end();
    };
    const words = [language.text(h('h2'), title, values), text && language.text(h('p', { id: 'question' }), text)];
    const answers = h('div.answers', {}, refuse, language.textButton(yes, agree, 'primary'));
    const dialog = showDialog(context, scope, h('div.card', {}, ...words, answers), () => scope.end());
    if (text) dialog.setAttribute('aria-describedby', 'question');
    refuse.focus();
    scope.onEnd(() => resolve(false));
  });
}
