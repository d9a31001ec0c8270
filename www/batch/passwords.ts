/** What opened each file, for printing it later. Kept out of the entries, which hosts log and store. */
export const passwords = new WeakMap<Blob, string | undefined>();
