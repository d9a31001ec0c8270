// `doc.save` takes several spellings of the same edits. The element works with one.
import type { Edits, FieldValue, FormField, ImageSource, Mark, Rect } from '../../api/types.js';
import { loadSource } from '../../document/source.js';
import { copyOf, objectOf } from './data.js';

const hasArea = (rect: Rect): boolean => !(rect?.[0] === rect?.[2] || rect?.[1] === rect?.[3]);

function tidyMark(given: Mark): Mark {
  const mark = objectOf(Object.entries(Object(given)).filter(([, value]) => value !== null));
  const { strokes, rects, rotation } = mark;
  if (Array.isArray(strokes)) mark.strokes = strokes.filter((stroke) => stroke?.length !== 0);
  if (Array.isArray(rects)) mark.rects = rects.filter(hasArea);
  if (typeof rotation === 'number') mark.rotation = ((rotation % 360) + 360) % 360;
  return mark as unknown as Mark;
}

function tidyValue(value: FieldValue, field?: FormField): FieldValue {
  if (field?.multiple && typeof value === 'string') return value ? [value] : [];
  const isSwitch = field?.type === 'checkbox' && field.options.length === 0;
  return isSwitch && field.widgets.some(({ onValue }) => onValue === value) ? true : value;
}

/** A copy. What is malformed stays so, for the check to name. */
export function tidied(given: Edits, form: FormField[]): Edits {
  const edits = copyOf(given);
  const byName = new Map(form.map((field) => [field.name, field]));
  edits.fields ??= {};
  edits.marks ??= [];
  if (Array.isArray(edits.marks)) edits.marks = edits.marks.map(tidyMark);
  if (typeof edits.fields === 'object')
    for (const [name, value] of Object.entries(edits.fields)) edits.fields[name] = tidyValue(value, byName.get(name));
  return edits;
}

const dataUrls = new WeakMap<object, string>();

/** A mark as JSON can hold it, once `encodePictures` is done. */
export const storable = (mark: Mark): Mark =>
  mark.type === 'image' ? { ...mark, source: dataUrls.get(mark.source as object) ?? mark.source } : mark;

/** Reads the pictures that were given as a Blob or as bytes, and says whether there were any. */
export async function encodePictures({ marks }: Edits): Promise<boolean> {
  async function encode(source: Exclude<ImageSource, string>): Promise<void> {
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([(await loadSource(source)).bytes]));
    await new Promise((resolve) => (reader.onloadend = resolve));
    if (reader.result) dataUrls.set(source, reader.result as string);
  }
  const sources = marks.flatMap((mark) =>
    mark.type === 'image' && typeof mark.source !== 'string' ? [mark.source] : [],
  );
  // One that cannot be read is reported when it is drawn.
  await Promise.all(sources.map((source) => encode(source).catch(() => undefined)));
  return sources.length > 0;
}
