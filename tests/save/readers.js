// pdf.js and pikepdf, installed outside the checkout when they are first used.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages, output, run } from '../../scripts/lib/system.js';
import { Picture } from '../support/picture.js';

const PIKEPDF = 'pikepdf==10.20.0';
const BENCHMARK = JSON.parse(readFileSync(new URL('../../bench/package.json', import.meta.url), 'utf8'));
const PDFJS = `pdfjs-dist@${BENCHMARK.dependencies['pdfjs-dist']}`;

const READ_VALUES = `
import io, json, sys, pikepdf
def plain(value):
    return [plain(item) for item in value] if isinstance(value, pikepdf.Array) else value and str(value)
with pikepdf.open(io.BytesIO(sys.stdin.buffer.read()), attempt_recovery=False) as pdf:
    print(json.dumps({field.fully_qualified_name: plain(field.value) for field in pdf.acroform.fields}))
`;

function installed(name, install) {
  const folder = join(tmpdir(), `fapiao-viewer-${name}`);
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  install(draft);
  // Another checkout may have made it meanwhile.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

/** Each field's value. That of a button is a name, with its slash. */
export function pikepdfValues(bytes) {
  if (!output('python3', ['-m', 'pip', '--version'])) installPackages(['python3-pip']);
  const folder = installed(
    `${PIKEPDF}-${output('python3', ['-c', 'import sys; print(sys.hexversion)']).trim()}`,
    (target) => run('python3', ['-m', 'pip', 'install', '--quiet', '--only-binary=:all:', '--target', target, PIKEPDF]),
  );
  const env = { ...process.env, PYTHONPATH: folder };
  return JSON.parse(execFileSync('python3', ['-c', READ_VALUES], { input: bytes, env, encoding: 'utf8' }));
}

/** Routes that serve pdf.js. */
export function pdfjsRoutes() {
  const folder = installed(PDFJS, (prefix) =>
    run('npm', ['install', '--silent', '--no-audit', '--omit=optional', '--prefix', prefix, PDFJS]),
  );
  const script = (name) => (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(readFileSync(join(folder, 'node_modules/pdfjs-dist/legacy/build', name)));
  return { '/pdf.mjs': script('pdf.min.mjs'), '/pdf.worker.mjs': script('pdf.worker.min.mjs') };
}

/** The first page as pdf.js draws it, in a browser's page from a site with those routes. */
export async function pdfjsPicture(page, bytes, scale) {
  const url = await page.evaluate(
    async ([data, zoom]) => {
      const { getDocument, GlobalWorkerOptions } = await import('/pdf.mjs');
      GlobalWorkerOptions.workerSrc = '/pdf.worker.mjs';
      const loading = getDocument({ data: Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)) });
      const first = await (await loading.promise).getPage(1);
      const viewport = first.getViewport({ scale: zoom });
      const canvas = Object.assign(document.createElement('canvas'), {
        width: viewport.width,
        height: viewport.height,
      });
      await first.render({ canvas, viewport }).promise;
      await loading.destroy();
      return canvas.toDataURL();
    },
    [bytes.toString('base64'), scale],
  );
  return new Picture(Buffer.from(url.split(',')[1], 'base64'), scale);
}
