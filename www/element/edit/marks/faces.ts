// What each kind of mark looks like. These follow the appearances that are saved.
import type { HighlightMark, ImageMark, InkMark, Mark, NoteMark, Rect, TextMark } from '../../../api/types.js';
import { h, icon, setAttributes } from '../../dom.js';
import { boundsOf, FONT_SIZE, INK_WIDTH, layOn, layText, sizeOf } from '../geometry.js';
import { readPicture } from '../pictures.js';
import type { Session } from '../session.js';
import { drawStrokes } from '../strokes.js';

const SHEET = 'M.6.6h22.8v22.8H.6zM5 7h14M5 12h14M5 17h14';

export interface Face<Drawn extends Mark = Mark> {
  element: Element;
  draw(mark: Drawn): void;
}

/** A rectangle, from the top left corner of a mark. */
function within(mark: Mark, rect = boundsOf(mark)): Rect {
  const origin = boundsOf(mark);
  return rect.map((points, side) => points - origin[side % 2]) as Rect;
}

function inkFace(): Face<InkMark> {
  const element = icon('');
  const line = element.firstElementChild!;
  // Wider and unseen, for a finger to hit.
  const reach = element.appendChild(line.cloneNode() as Element);
  return {
    element,
    draw(mark) {
      const bounds = boundsOf(mark);
      const { width, height } = sizeOf(bounds);
      setAttributes(element, { viewBox: `${bounds[0]} ${bounds[1]} ${width} ${height}` });
      Object.assign(element.style, { stroke: mark.color ?? '#000', strokeWidth: mark.width ?? INK_WIDTH });
      for (const path of [line, reach]) drawStrokes(path, mark.strokes);
    },
  };
}

function imageFace({ context }: Session): Face<ImageMark> {
  const element = h('div.laid.pictured');
  let painted: ImageMark['source'] | undefined;
  return {
    element,
    draw(mark) {
      layOn(element, within(mark), mark.rotation);
      if (painted === mark.source) return;
      painted = mark.source;
      element.textContent = '';
      readPicture(mark.source).then(
        (picture) => painted === mark.source && element.append(picture.element),
        (error) => context.store.ask('warn', error, mark.page),
      );
    },
  };
}

function textFace(): Face<TextMark> {
  const element = h('div.laid.lettering');
  return {
    element,
    draw(mark) {
      element.textContent = mark.text;
      element.style.color = mark.color ?? '#000';
      layText(element, within(mark), mark.rotation, mark.fontSize ?? FONT_SIZE);
    },
  };
}

function noteFace(): Face<NoteMark> {
  const element = icon(SHEET);
  element.setAttribute('preserveAspectRatio', 'none');
  return { element, draw: ({ color }) => (element.style.fill = color ?? '#ffff00') };
}

function highlightFace(): Face<HighlightMark> {
  const element = h('div');
  return {
    element,
    draw(mark) {
      element.textContent = '';
      for (const rect of mark.rects) {
        const line = element.appendChild(h('div.laid'));
        layOn(line, within(mark, rect));
        line.style.background = mark.color ?? '#ffff00';
      }
    },
  };
}

const FACES = { ink: inkFace, image: imageFace, text: textFace, note: noteFace, highlight: highlightFace };

export const faceOf = (session: Session, type: Mark['type']): Face => FACES[type](session) as Face;
