// Edits are never changed in place, so that the steps of the history share all that they have in common.
import type { Edits, Mark } from '../../api/types.js';

/** An array or an object of JSON, as opposed to a value or a Blob. */
const isNested = (value: unknown): value is Record<string, unknown> =>
  /Array|Object/.test(Object.prototype.toString.call(value).replace(/\w+Array|ArrayBuffer/, ''));

export function objectOf<Value>(entries: [string, Value][]): Record<string, Value> {
  // Defined and not assigned, since a field may be named `__proto__`.
  const open = { enumerable: true, writable: true, configurable: true };
  return entries.reduce((object, [key, value]) => Object.defineProperty(object, key, { ...open, value }), {});
}

/** Shares nothing that a host could change, and sheds a framework's proxies. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isNested(value)) return value;
  return objectOf(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)])) as Value;
}

export function isEqual(one: unknown, other: unknown): boolean {
  if (one === other || !isNested(one) || !isNested(other)) return one === other;
  const entries = Object.entries(one);
  return entries.length === Object.keys(other).length && entries.every(([key, inner]) => isEqual(inner, other[key]));
}

/** Replaces the mark at an index, adds one at the end, or without a mark removes it. */
export function withMark(edits: Edits, index: number, mark?: Mark): Edits {
  const { marks } = edits;
  return { ...edits, marks: [...marks.slice(0, index), ...(mark ? [mark] : []), ...marks.slice(index + 1)] };
}

export function withoutFields(edits: Edits, names: Set<string>): Edits {
  return { ...edits, fields: objectOf(Object.entries(edits.fields).filter(([name]) => !names.has(name))) };
}
