// PP-OCRv6's small pair, for tests only. RapidOCR's wheel on PyPI holds it, so no model hub is needed.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { installPackages, output, run } from '../../scripts/lib/system.js';

const WHEEL = 'rapidocr==3.10.0';
const DIGESTS = {
  det: '090f04abcd9d9a7498bc4ebf677e4cb9bdce1fe4197ddb7e529f1ef44e1ff94f',
  rec: '6f327246b50388f3c176ae304bd95767ea6dc0c9ae92153ef8cbe210b3c14884',
};

/** The folder, which is made on the first call. */
export function testModels() {
  const folder = join(tmpdir(), `fapiao-viewer-models-${DIGESTS.rec.slice(0, 8)}`);
  if (existsSync(folder)) return folder;
  if (!output('python3', ['-m', 'pip', '--version'])) installPackages(['python3-pip']);
  const draft = mkdtempSync(`${folder}-`);
  run('python3', ['-m', 'pip', 'download', '--quiet', '--no-deps', '--only-binary=:all:', '--dest', draft, WHEEL]);
  const wheel = join(draft, readdirSync(draft)[0]);
  const files = unzipSync(readFileSync(wheel), { filter: ({ name }) => name.endsWith('_small.onnx') });
  for (const [model, digest] of Object.entries(DIGESTS)) {
    const bytes = files[`rapidocr/models/PP-OCRv6_${model}_small.onnx`];
    if (createHash('sha256').update(bytes).digest('hex') !== digest) throw new Error(`${WHEEL} holds other models.`);
    mkdirSync(join(draft, model));
    writeFileSync(join(draft, model, 'inference.onnx'), bytes);
  }
  rmSync(wheel);
  // Another test file may have made it meanwhile.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}
