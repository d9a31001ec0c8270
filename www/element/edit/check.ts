// Refuses edits that the reader could neither see nor save.
import type { Editability, Edits, FormField, Mark, Size } from '../../api/types.js';
import { isA } from '../../document/source.js';
import { isEqual } from './data.js';
import { boundsOf } from './geometry.js';

type Rule = [holds: (value: unknown) => boolean, expected: string];

const isText = (value: unknown): boolean => typeof value === 'string';
const listOf =
  (holds: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && value.every(holds);
const areNumbers = (value: unknown, count: number): value is number[] =>
  listOf(Number.isFinite)(value) && (value as number[]).length === count;

export const isRect = (value: unknown): boolean => areNumbers(value, 4) && value[0] < value[2] && value[1] < value[3];

const optional = ([holds, expected]: Rule): Rule => [(value) => value === undefined || holds(value), expected];
const rect: Rule = [isRect, 'four numbers, [left, top, right, bottom]'];
const text: Rule = [isText, 'a string'];
const size = optional([
  (value) => Number.isFinite(value) && Number(value) >= 0.05 && Number(value) <= 1000,
  'a number from 0.05 to 1000',
]);
const color = optional([(value) => /^#([\da-f]{3}){1,2}$/i.test(String(value)), 'a colour such as #1a3c8f']);
const rotation = optional([(value) => [0, 90, 180, 270].includes(value as number), '0, 90, 180 or 270']);
const isPicture = (value: unknown): boolean =>
  isText(value)
    ? /^data:[^,]*;base64,/i.test(value as string)
    : ArrayBuffer.isView(value) || isA(value, 'Blob', 'File', 'ArrayBuffer') || isText(Object(value).base64);
const source: Rule = [isPicture, 'a data: URL in base64, a Blob or bytes'];

const RULES: Record<Mark['type'], Record<string, Rule>> = {
  image: { rect, source, rotation },
  ink: { strokes: [listOf(listOf((point) => areNumbers(point, 2))), 'lists of [x, y]'], width: size, color },
  text: { rect, text, fontSize: size, color, rotation },
  note: { rect, text, color },
  highlight: { rects: [listOf(isRect), 'a list of [left, top, right, bottom]'], color },
};

export const pageFault = (page: unknown, pages: number): string | false =>
  !(Number.isInteger(page) && Number(page) >= 1 && Number(page) <= pages) && `must be a number from 1 to ${pages}`;

function markFault(mark: Mark, pages: number, sizes?: Size[]): string | undefined {
  const types = Object.keys(RULES);
  if (!types.includes(mark?.type)) return `type must be one of ${types.join(', ')}`;
  if (pageFault(mark.page, pages)) return `page ${pageFault(mark.page, pages)}`;
  const broken = Object.entries(RULES[mark.type]).find(([key, [holds]]) => !holds(Reflect.get(mark, key)));
  if (broken) return `${broken[0]} must be ${broken[1][1]}`;
  if (!sizes) return undefined;
  const [[left, top, right, bottom], { width, height }] = [boundsOf(mark), sizes[mark.page - 1]];
  const isOnPage = right > 0 && bottom > 0 && left < width && top < height;
  return isOnPage
    ? undefined
    : `${Object.keys(RULES[mark.type])[0]} must lie on the page, which is ${width} × ${height}`;
}

function valueFault(value: unknown, field?: FormField): string | false {
  if (!field) return 'is no field of this file';
  const { type, options, maxLength } = field;
  if (isEqual(value, field.value) || isEqual(value, field.defaultValue)) return false;
  if (field.readOnly || type === 'button' || type === 'signature') return 'cannot be filled in';
  if (type === 'checkbox' && options.length === 0) return typeof value !== 'boolean' && 'must be true or false';
  const values: unknown[] = field.multiple && Array.isArray(value) ? value : [value];
  if (!values.every(isText)) return field.multiple ? 'must be an array of strings' : 'must be a string';
  if (type === 'text') return [...String(value)].length > (maxLength ?? Infinity) && `takes ${maxLength} characters`;
  const allowed = options.map((option) => option.value);
  const isAllowed = (one: unknown): boolean => field.editable || !one || allowed.includes(one as string);
  return !values.every(isAllowed) && `must be one of ${JSON.stringify(allowed)}`;
}

/** The first thing that is wrong with edits for a document, in words for the developer. */
export function faultIn(edits: Edits, pages: number, fields: FormField[], sizes?: Size[]): string | undefined {
  if (edits.version !== 1) return `edits.version is ${JSON.stringify(edits.version)}, and this release reads only 1.`;
  if (Object(edits.fields) !== edits.fields || Array.isArray(edits.fields)) return 'edits.fields must be an object.';
  if (!Array.isArray(edits.marks)) return 'edits.marks must be an array.';
  const byName = new Map(fields.map((field) => [field.name, field]));
  for (const [name, value] of Object.entries(edits.fields)) {
    const fault = valueFault(value, byName.get(name));
    if (fault) return `edits.fields[${JSON.stringify(name)}] ${fault}.`;
  }
  for (const [index, mark] of edits.marks.entries()) {
    const fault = markFault(mark, pages, sizes);
    if (fault) return `edits.marks[${index}].${fault}.`;
  }
  return undefined;
}

export function forbiddenIn({ fields, marks }: Edits, { canFill, canMark }: Editability): string | undefined {
  const part = marks.length > 0 && !canMark ? 'marks' : Object.keys(fields).length > 0 && !canFill && 'fields';
  return part ? `edits.${part} must be empty, since this file does not allow them. See doc.editability().` : undefined;
}
