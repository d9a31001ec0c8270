import type { HttpHeaders } from '../api/types.js';

/** The headers that have a value, from any form that they may be given in. */
export function headerPairs(headers?: HttpHeaders | null): [name: string, value: string][] {
  const pairs = Symbol.iterator in Object(headers) ? [...(headers as Headers)] : Object.entries(headers ?? {});
  return pairs.filter(([, value]) => value !== undefined && value !== null);
}
