// "Save as picture": an image to press and hold.
import { element } from './dom.js';
import { fill, type Texts } from './texts.js';

/** Web views save only an `<img>` with a `data:` URL, and may not look inside a shadow root. */
export async function makeImage(picture: Blob, alt: string): Promise<HTMLImageElement> {
  const reader = new FileReader();
  reader.readAsDataURL(picture);
  await loaded(reader);
  const image = element('img', { alt, src: reader.result as string });
  // It is in the page's tree, where rules that switch off the long press on images are common.
  const style = [
    'display:block',
    'width:100%',
    'height:auto',
    'margin:0',
    'pointer-events:auto',
    '-webkit-touch-callout:default',
  ];
  image.style.cssText = style.map((declaration) => `${declaration}!important`).join(';');
  await loaded(image);
  return image;
}

function loaded(target: EventTarget): Promise<unknown> {
  return new Promise((resolve, reject) => {
    target.addEventListener('load', resolve);
    target.addEventListener('error', reject);
  });
}

/** The view around the picture, which the layer's slot shows. */
export function pictureView(texts: Texts, page: number, pages: number): (Node | false)[] {
  return [
    element('h2', { id: 'title', tabindex: '-1' }, texts.hold),
    pages > 1 && element('p', { class: 'count' }, fill(texts.pageOf, { page, pages })),
    element('p', { class: 'note' }, texts.onlyCopy),
    element('div', { class: 'paper' }, element('slot')),
  ];
}
