import type { Rect } from './generated-types.js';

/** A colour as `#rrggbb`. */
export type HexColor = string;

/** Clockwise degrees. */
export type Turn = 0 | 90 | 180 | 270;

/** `button` and `signature` fields take no value. */
export type FormFieldType = 'text' | 'checkbox' | 'radio' | 'combo' | 'list' | 'button' | 'signature';

/**
 * - `text`, `combo`, `radio`, `list`: a string, which is empty for none. A `multiple` list has an array.
 * - `checkbox`: a boolean. Boxes that share a name and exclude each other have `options`, and a string as `radio` has.
 * - `signature`: whether it is signed. `button`: an empty string.
 */
export type FieldValue = string | boolean | string[];

export interface FieldOption {
  /** What `value` holds, and what `save` takes. */
  value: string;
  label: string;
}

/** A place where a field shows. */
export interface Widget {
  page: number;
  rect: Rect;
  /** Of a check box or a radio button: the option that it stands for. */
  onValue: string | null;
  /** How its content is turned on the page as displayed. */
  rotation: Turn;
  /** Its place in the page's tab order. Only the order has meaning. */
  tabIndex: number;
  /** In points. 0 is the largest size that fits. */
  fontSize: number;
  align: 'left' | 'center' | 'right';
  color: HexColor;
  background: HexColor | null;
  borderColor: HexColor | null;
  /** The words on a button. */
  caption: string | null;
}

export interface FormField {
  /** The full name, with a dot after each parent's. */
  name: string;
  /** The name that the form gives it for people. */
  label: string | null;
  type: FormFieldType;
  value: FieldValue;
  /** What Reset gives it. */
  defaultValue: FieldValue;
  options: FieldOption[];
  /** By its own flag, or locked by a signature. */
  readOnly: boolean;
  required: boolean;
  multiline: boolean;
  /** Each character has one of `maxLength` cells. */
  comb: boolean;
  /** Its value is never saved. */
  password: boolean;
  /** In Unicode code points. */
  maxLength: number | null;
  /** Whether a list takes several options. */
  multiple: boolean;
  /** Whether a combo box takes text that is not among its options. */
  editable: boolean;
  /** Whether it has a script, such as one that formats or calculates it. No script is run. */
  scripted: boolean;
  /** Of a Reset button: the names of the fields that it resets. */
  resets: string[] | null;
  /** Hidden ones are left out. */
  widgets: Widget[];
}

/** A PNG, JPEG or other picture. A string is a `data:` URL: stored edits never cause a request or read a path. */
export type ImageSource = string | Blob | ArrayBuffer | ArrayBufferView | { base64: string };

/** A picture that fills `rect`, such as a seal. */
export interface ImageMark {
  type: 'image';
  page: number;
  rect: Rect;
  source: ImageSource;
  /** Keeps the element's reader from resizing it. */
  trueSize?: boolean;
  rotation?: Turn;
}

/** Strokes of a pen. The curve runs through the middles between the points, which are its control points. */
export interface InkMark {
  type: 'ink';
  page: number;
  strokes: [x: number, y: number][][];
  /** In points; 2 by default. */
  width?: number;
  /** Black by default. */
  color?: HexColor;
}

/** Text that wraps within `rect`. It is set smaller if it would not fit. */
export interface TextMark {
  type: 'text';
  page: number;
  rect: Rect;
  text: string;
  /** In points; 12 by default. */
  fontSize?: number;
  /** Black by default. */
  color?: HexColor;
  rotation?: Turn;
}

/** An icon that fills `rect`, with a comment. */
export interface NoteMark {
  type: 'note';
  page: number;
  rect: Rect;
  text: string;
  /** Yellow by default. */
  color?: HexColor;
}

export interface HighlightMark {
  type: 'highlight';
  page: number;
  rects: Rect[];
  /** Yellow by default. */
  color?: HexColor;
}

export type Mark = ImageMark | InkMark | TextMark | NoteMark | HighlightMark;

/** Plain data, to be stored as JSON. Every later release reads it. */
export interface Edits {
  version: 1;
  /** Only the fields that were changed, by name. */
  fields: Record<string, FieldValue>;
  /** From the bottom to the top. */
  marks: Mark[];
}

export interface SaveOptions extends Partial<Edits> {
  /** Makes all fields, and these marks but for notes, part of the pages. */
  flatten?: boolean;
  signal?: AbortSignal;
}

/**
 * What saving does to a file's digital signatures.
 * - `amended`: they still verify, and readers say that the file was added to since.
 * - `invalidated`: the signature check says that the file was altered, though an update keeps the signed revision.
 * - `dropped`: the saved file is a copy that has none.
 */
export type SignatureEffect = 'amended' | 'invalidated' | 'dropped';

/** What may be changed in a document, and what saving does to it. */
export interface Editability {
  canFill: boolean;
  canMark: boolean;
  canFlatten: boolean;
  /** Why one of those is false: an encrypted file's permissions, or what its signer allowed. */
  restrictedBy: 'permissions' | 'signature' | null;
  /** An `update` is appended to the file. A damaged PDF needs a `rewrite`, and any other format gives a PDF `copy`. */
  savedAs: 'update' | 'rewrite' | 'copy';
  /** Null if the file is not signed. */
  signatureEffects: { fields: SignatureEffect; marks: SignatureEffect; flatten: SignatureEffect } | null;
  /** The names of the fields that have a script. */
  scriptedFields: string[];
  /** A `hybrid` XFA form has ordinary fields too, and loses its XFA when they are filled. `only` XFA cannot be filled. */
  xfa: 'hybrid' | 'only' | null;
}
