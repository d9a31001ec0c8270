// The fields whose value is chosen: check boxes, radio buttons, lists and combo boxes.
import type { FieldValue } from '../../../api/types.js';
import { h, icon } from '../../dom.js';
import { EDIT_ICONS } from '../icons.js';
import type { Control, Stop } from './values.js';

export function boxControl({ field, widget }: Stop, enter: (value: FieldValue) => void): Control {
  const isRadio = field.type === 'radio';
  const isNamed = isRadio || field.options.length > 0;
  const input = h('input', { type: field.type, name: isRadio ? field.name : undefined });
  input.onchange = () => enter(isNamed ? (input.checked ? widget.onValue! : '') : input.checked);
  const sign = icon(isRadio ? EDIT_ICONS.dot : EDIT_ICONS.tick);
  return {
    input,
    extras: [sign],
    show(value) {
      const isOn = isNamed ? value === widget.onValue : value === true;
      input.checked = isOn;
      // Not by `:checked`, which only one of several buttons with the same value can be.
      sign.style.visibility = isOn ? '' : 'hidden';
    },
  };
}

export function listControl({ field }: Stop, enter: (value: FieldValue) => void): Control {
  const { type, multiple, options } = field;
  const isCombo = type === 'combo';
  const input = h('select', { size: isCombo ? undefined : Math.max(2, options.length) });
  input.multiple = multiple;
  // The file's own value may be none of its options, and a combo box needs a way back to none.
  const unlisted = [...new Set([isCombo ? '' : [], field.value, field.defaultValue].flat() as string[])].filter(
    (value) => (value || isCombo) && !options.some((option) => option.value === value),
  );
  for (const { value, label } of [...unlisted.map((value) => ({ value, label: value })), ...options])
    input.append(h('option', { value }, label));
  input.onchange = () => enter(multiple ? [...input.selectedOptions].map(({ value }) => value) : input.value);
  return {
    input,
    extras: isCombo ? [icon(EDIT_ICONS.chevron)] : [],
    show(value) {
      const chosen = [value].flat();
      if (!multiple) input.value = String(value);
      else for (const option of input.options) option.selected = chosen.includes(option.value);
    },
  };
}
