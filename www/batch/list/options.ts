// How the sheets are laid out. The fields set the element's attributes, so the host can read the reader's choice.
import { h } from '../../element/dom.js';
import { MAX_COPIES, MAX_MARGIN } from '../limits.js';
import type { Context } from './model.js';
import { hasMark } from './rows.js';
import type { ListWord } from './words.js';

export function createOptions({ store, frame, language }: Context): HTMLElement {
  const choices = ['1', '2', '4'].map((value) => h('option', { value }, value));
  const fields = {
    perSheet: h('select', {}, language.text(h('option', { value: 'auto' }), 'automatic'), ...choices),
    copies: h('input', { type: 'number', min: 1, max: MAX_COPIES, inputmode: 'numeric' }),
    margin: h('input', { type: 'number', min: 0, max: MAX_MARGIN, inputmode: 'numeric' }),
    cutLines: h('input', { type: 'checkbox' }),
    noItineraries: h('input', { type: 'checkbox' }),
  };
  const labels = Object.entries(fields).map(([name, field]) => {
    field.onchange = () =>
      Reflect.set(frame.host, name, field.type === 'checkbox' ? (field as HTMLInputElement).checked : field.value);
    return h('label', {}, language.text(h('span'), name as ListWord), field);
  });
  const strip = language.label(h('div.strip.options', { role: 'group' }, ...labels), 'options');
  store.watch(['settings', 'showsOptions', 'rows'], ({ settings, showsOptions, rows }) => {
    strip.hidden = !showsOptions;
    for (const name of ['perSheet', 'copies', 'margin'] as const) fields[name].value = String(settings[name]);
    for (const name of ['cutLines', 'noItineraries'] as const) fields[name].checked = settings[name];
    fields.noItineraries.parentElement!.hidden = !rows.some(({ entry }) => hasMark(entry, 'itinerary'));
  });
  return strip;
}
