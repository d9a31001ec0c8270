// Measures the built package beside pdf.js, PDFium, MuPDF and a bare canvas in one Chromium, and prints Markdown tables.
//   npm run bench -- [--table NAME]... [FOLDER]   the folder's PDFs get a row in the table "loaded"
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installNodeModules, run } from '../scripts/lib/system.js';

const { values, positionals } = parseArgs({
  options: { table: { type: 'string', multiple: true } },
  allowPositionals: true,
});

installNodeModules();
run('npm', ['install', '--prefix', 'bench', '--silent', '--no-package-lock', '--omit=optional']);

// Imported late, since they need the packages installed above.
const { browserVersion, stop } = await import('./race.js');
const { TABLES } = await import('./tables.js');

try {
  const names = values.table ?? Object.keys(TABLES);
  const unknown = names.find((name) => !Object.hasOwn(TABLES, name));
  if (unknown) throw new Error(`There is no table "${unknown}". Choose from: ${Object.keys(TABLES).join(', ')}.`);
  console.log(`Chromium ${browserVersion}, ${cpus().length} cores of ${cpus()[0].model}`);
  console.log("Medians. In brackets: ours over that engine's, file by file, so that below 1 we are ahead.");
  for (const name of names) await TABLES[name](positionals[0]);
} finally {
  await stop();
}
