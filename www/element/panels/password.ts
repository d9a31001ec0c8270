import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { laterWords } from '../language/later.js';
import type { Scope } from '../scope.js';
import css from './forms.css?text';
import { downloadButton } from './recovery.js';

const LOCK =
  'M7 10.5h10a2 2 0 0 1 2 2V19a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6.5a2 2 0 0 1 2-2zm1.5 0V7a3.5 3.5 0 0 1 7 0v3.5M12 15v1.5';

export function showPasswordForm(context: Context, wrong: boolean, scope: Scope): void {
  const { store, language, frame, stage } = context;
  frame.addStyles(css);
  language.add(laterWords);
  const field = h('input', {
    type: 'password',
    autocomplete: 'off',
    required: '',
    'aria-invalid': wrong,
    'aria-describedby': 'complaint',
  });
  language.bind(field, () => field.setAttribute('aria-label', (field.placeholder = language.say('password'))));
  const submit = language.text(h('button.primary', { part: 'button' }), 'open');
  const complaint = h(
    'p.complaint',
    { id: 'complaint', role: 'alert' },
    wrong && language.text(h('span'), 'passwordWrong'),
  );
  const title = language.text(h('p.title'), 'passwordTitle');
  const form = h(
    'form',
    {},
    icon(LOCK),
    title,
    h('div.actions', {}, field, submit),
    complaint,
    downloadButton(context, 'plain'),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    store.ask('unlock', field.value);
  };

  // The focus is never taken from something else on the host's page.
  const { activeElement, body } = frame.host.ownerDocument;
  const mayFocus = frame.element.matches(':focus-within') || (activeElement === body && store.state.isNear !== false);
  attach(scope, stage, h('div.state', { part: 'password' }, form));
  if (mayFocus) field.focus({ preventScroll: true });
}
