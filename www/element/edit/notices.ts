// The strip that says what cannot be done with this file.
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Word } from '../language/words.js';
import { isFillable } from './form/values.js';
import type { Session } from './session.js';

function restrictionOf(session: Session): Word | false {
  const { canFill, canMark, restrictedBy } = session.rights;
  const hasForm = session.fields.length > 0 && session.isOn('forms');
  const wantsMarks = session.isOn('ink') || session.isOn('stamp') || session.isOn('note');
  const [lacksFilling, lacksMarks] = [hasForm && !canFill, wantsMarks && !canMark];
  if (!restrictedBy || (!lacksFilling && !lacksMarks)) return false;
  if (canMark) return 'noFilling';
  if (canFill && session.fields.some(isFillable)) return 'onlyFilling';
  return restrictedBy === 'signature' ? 'lockedBySigner' : 'lockedByAuthor';
}

export function showLimits(session: Session, areFieldsUnread: boolean): void {
  const { context, work, rights, scope } = session;
  const { language, strips } = context;
  const lines = h('div.lines', { role: 'status' });
  const close = language.iconButton('close', ICONS.close, () => (strip.hidden = true));
  const strip = attach(scope, strips, h('div.strip.warning', { part: 'warning' }, icon(ICONS.alert), lines, close));

  function draw(): void {
    const fills = session.isOn('forms');
    const words: (Word | false | undefined)[] = [
      work.state.wereRefused && 'editsRefused',
      restrictionOf(session),
      fills && areFieldsUnread && 'fieldsUnread',
      fills && rights.xfa === 'only' && 'xfaOnly',
      session.may('forms') && rights.xfa === 'hybrid' && 'xfaHybrid',
      session.may('forms') && rights.scriptedFields.length > 0 && 'formScripts',
    ];
    lines.textContent = '';
    for (const word of words) if (word) lines.append(language.text(h('p'), word));
    strip.hidden = !lines.firstChild;
  }
  work.watch(['editable', 'wereRefused'], draw, scope);
}
