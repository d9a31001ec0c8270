const BREAKS = /[\v\f\u0085]/g;
const CONTROLS = /(?![\t\n\r])\p{Cc}/gu;

/** Text from Word or a PDF may bring control characters, which cannot be saved and which the reader cannot see. */
export function dropControlCharacters(input: HTMLInputElement | HTMLTextAreaElement): void {
  const clean = (text: string): string =>
    text.replace(BREAKS, input.type === 'textarea' ? '\n' : ' ').replace(CONTROLS, '');
  const { value } = input;
  if (clean(value) === value) return;
  const caret = clean(value.slice(0, input.selectionEnd!)).length;
  input.value = clean(value);
  input.setSelectionRange(caret, caret);
}
