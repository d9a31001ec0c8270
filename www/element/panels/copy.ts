import { copyText } from '../../download/clipboard.js';
import type { Context } from '../context.js';

/** Copies text and tells the reader how it went. Call it directly in a tap. */
export async function copyAndTell({ store, frame }: Context, text: string): Promise<void> {
  const word = (await copyText(text, frame.element)) ? 'copied' : 'copyFailed';
  store.set({ notice: { word } });
}
