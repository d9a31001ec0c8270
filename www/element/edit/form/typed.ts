// The fields that take typing: one line, several, a comb, a password, and a combo box that takes any text.
import type { FormField } from '../../../api/types.js';
import { h, setAttributes } from '../../dom.js';
import { turned } from '../../view/layout.js';
import { FONT_PIXELS, widthOf } from '../../view/text.js';
import { FONT_SIZE, MIN_FONT_SIZE, sizeOf } from '../geometry.js';
import { dropControlCharacters } from '../pasted.js';
import type { Control, Stop } from './values.js';

const LINE_HEIGHT = 1.15;
const PADDING = 2;

let lists = 0;

/** In points. As in the saved file, a line is set smaller if it would not fit, and as large as fits if it has no size. */
export function fontSizeOf({ field, widget }: Stop, text: string): number {
  const { width, height } = turned(sizeOf(widget.rect), widget.rotation / 90);
  if (field.multiline || field.type === 'list') return widget.fontSize || FONT_SIZE;
  const across = field.comb ? width / field.maxLength! : ((width - 2 * PADDING) * FONT_PIXELS) / widthOf(text);
  const stated = Math.min(widget.fontSize, Math.max(MIN_FONT_SIZE, height - (widget.borderColor ? PADDING : 0)));
  const wanted = stated || Math.max(MIN_FONT_SIZE, Math.min(width, (height - PADDING) / LINE_HEIGHT));
  return text && across < wanted ? Math.max(across, Math.min(MIN_FONT_SIZE, wanted)) : wanted;
}

/** Drops the excess of what was just typed. The `maxlength` attribute would count a rare Chinese character twice. */
function keepWithin(input: HTMLInputElement | HTMLTextAreaElement, most: number): void {
  const { value } = input;
  if ([...value].length <= most) return;
  const after = value.slice(input.selectionEnd!);
  const before = [...value.slice(0, input.selectionEnd!)].slice(0, Math.max(0, most - [...after].length)).join('');
  input.value = [...(before + after)].slice(0, most).join('');
  input.setSelectionRange(before.length, before.length);
}

/** The input's own text is unseen, since no spacing of letters fits both digits and Chinese into cells. */
function combOf({ maxLength }: FormField, align: string, input: HTMLElement): [HTMLElement, (text: string) => void] {
  const cells = h('div.cells', { 'aria-hidden': true });
  const draw = (text: string): void => {
    const characters = [...text].slice(0, maxLength!);
    const spare = maxLength! - characters.length;
    const skipped = align === 'left' ? 0 : align === 'right' ? spare : Math.floor(spare / 2);
    cells.textContent = '';
    cells.append(...characters.map((character) => h('span', {}, character)));
    input.parentElement!.style.setProperty('--cells', String(maxLength));
    input.parentElement!.style.setProperty('--skipped', String(skipped));
  };
  return [cells, draw];
}

/** `enter` gets each new value, but not the half-made words of an input method. */
export function typedControl({ field, widget }: Stop, enter: (value: string, run: object) => void): Control {
  const { multiline, password, maxLength, options } = field;
  const input = multiline && !password ? h('textarea') : h('input', { type: password ? 'password' : 'text' });
  setAttributes(input, { autocomplete: 'off', spellcheck: false, enterkeyhint: multiline ? undefined : 'next' });
  const [cells, drawCells] = field.comb && maxLength && !password ? combOf(field, widget.align, input) : [];
  const list = options.length > 0 && h('datalist', { id: `options-${++lists}` });
  if (list) {
    for (const { label } of options) list.append(h('option', { value: label }));
    input.setAttribute('list', list.id);
  }
  input.classList.toggle('comb', Boolean(cells));

  let run = {};
  let isComposing = false;
  function report(): void {
    drawCells?.(input.value);
    if (isComposing) return;
    dropControlCharacters(input);
    keepWithin(input, maxLength ?? Infinity);
    enter(options.find(({ label }) => label === input.value)?.value ?? input.value, run);
  }
  input.addEventListener('focus', () => (run = {}));
  input.addEventListener('input', report);
  input.addEventListener('compositionstart', () => (isComposing = true));
  input.addEventListener('compositionend', () => {
    isComposing = false;
    report();
  });

  return {
    input,
    extras: [cells, list].filter(Boolean) as Element[],
    show(value) {
      const text = options.find((option) => option.value === value)?.label ?? String(value);
      if (isComposing) return;
      if (input.value !== text) input.value = text;
      drawCells?.(text);
    },
  };
}
