// The A4 sheets as pictures to press and hold, for an app that can save nothing else.
import { openDocument } from '../../document/open.js';
import { element } from '../../download/guide/dom.js';
import { Layer, type Look } from '../../download/guide/layer.js';
import { makeImage } from '../../download/guide/picture.js';
import type { SheetOptions } from '../types.js';

/** An A4 sheet at 200 dpi. */
const WIDTH = 1654;

export async function drawPictures(
  sheets: Blob,
  name: string,
  { signal, onProgress }: Pick<SheetOptions, 'signal' | 'onProgress'>,
): Promise<HTMLImageElement[]> {
  const doc = await openDocument(sheets, { signal });
  const images: HTMLImageElement[] = [];
  try {
    for (let page = 1; page <= doc.numPages && !signal?.aborted; page++) {
      const picture = await doc.pageImage(page, { width: WIDTH, type: 'image/jpeg' });
      images.push(await makeImage(picture, `${name} ${page}/${doc.numPages}`));
      onProgress?.({ done: page, total: doc.numPages });
    }
    return images;
  } finally {
    await doc.close();
  }
}

export function showPictures(images: HTMLImageElement[], title: string, look: Look): void {
  const layer = new Layer(look);
  for (const image of images.slice(1)) image.style.setProperty('border-top', '8px solid #8c939d', 'important');
  layer.host.append(...images);
  const heading = element('h2', { id: 'title', tabindex: '-1' }, title);
  const note = element('p', { class: 'note' }, layer.texts.onlyCopy);
  const paper = element('div', { class: 'paper' }, element('slot'));
  layer.showModal(element('div', { class: 'card' }, layer.closeButton(), heading, note, paper));
  heading.focus();
}
