// Each file of a batch once, under a name made from its facts.
import { ask } from './ledger-calls.js';
import type { Entry, RenamedFile } from './types.js';

const DEFAULT_TEMPLATE = '{date}_{seller}_{total}';

export async function renamedFiles(entries: Entry[], template = DEFAULT_TEMPLATE): Promise<RenamedFile[]> {
  const files = new Map<Blob, Entry[]>();
  for (const entry of entries) {
    if (!entry.file) continue;
    if (!files.has(entry.file)) files.set(entry.file, []);
    files.get(entry.file)!.push(entry);
  }
  const groups = [...files.values()];
  const described = groups.map(([{ name, format, file, invoice }, ...others]) => ({
    name,
    extension: format !== 'image' ? format : file!.type.replace('image/', '').replace('jpeg', 'jpg'),
    invoice: invoice && { ...invoice, items: [] },
    others: new Set(others.map((other) => other.invoice?.number).filter((number) => number !== invoice?.number)).size,
  }));
  const { value } = await ask('rename_files', described, String(template));
  if ('Err' in value) throw new RangeError(value.Err);
  return groups.map(([{ name, file }], index) => ({ name: value.Ok[index], from: name, file: file! }));
}
