// The check in a browser, and as a command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { root, startSite } from '../support/site.js';

test('its parts load only when a signed file is asked about', async (t) => {
  const [site, browser] = [await startSite(), await launchChromium()];
  t.after(() => browser.close().then(site.close));
  const page = await openPage(browser, site);
  const parts = [];
  page
    .context()
    .on('request', (request) =>
      parts.push(...(/(signatures|rsa|sm2|ecdsa)\.wasm/.exec(request.url())?.slice(1) ?? [])),
    );
  const statuses = (file, ask = true) =>
    page.evaluate(
      async ([file, ask]) => {
        const doc = await window.lib.openDocument(`/tests/specimens/${file}`);
        await doc.renderPage(1);
        return ask && (await doc.signatures()).map(({ status }) => status);
      },
      [file, ask],
    );
  assert.deepEqual([await statuses('digital-stamp.pdf'), await statuses('ofd-digital.ofd')], [[], []]);
  await statuses('signed/ses4.ofd', false);
  await statuses('signed/cms-sha256.pdf', false);
  assert.deepEqual(parts, []);
  assert.deepEqual(await statuses('signed/cms-digit-and-digest.pdf'), ['altered']);
  assert.deepEqual(parts, ['signatures', 'rsa']);
  assert.deepEqual(await statuses('signed/ses4.ofd'), ['intact']);
  assert.deepEqual(parts, ['signatures', 'rsa', 'sm2']);
});

function verify(line) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'pkg/cli.js'), 'verify', ...line.split(' ')],
    {
      cwd: join(root, 'tests/specimens/signed'),
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    },
  );
  const files = stdout.split('\n').filter(Boolean).map(JSON.parse);
  const summary = files.map(({ file, signatures }) => [file, ...signatures.flatMap((it) => [it.status, it.trusted])]);
  return { status, stderr, summary };
}

test('verify prints a line for each file, and its status tells altered from not checked', () => {
  assert.deepEqual(verify('sm2.pdf ses4-root-unsigned.ofd usage-rights.pdf --roots roots.pem --roots issuers.pem'), {
    status: 0,
    stderr: '',
    summary: [['sm2.pdf', 'intact', true], ['ses4-root-unsigned.ofd', 'partial', true], ['usage-rights.pdf']],
  });
  assert.deepEqual(verify('sm2-digit.pdf'), { status: 1, stderr: '', summary: [['sm2-digit.pdf', 'altered', false]] });
  assert.equal(verify('sm2.pdf private-format.pdf').status, 3);
  assert.equal(verify('private-format.pdf sm2-digit.pdf').status, 1);
  assert.equal(verify('../as-delivered/truncated.pdf').status, 3);
  assert.equal(verify('absent.pdf').status, 1);
  const { status, stderr } = verify('sm2.pdf --roots sm2.pdf');
  assert.equal(status, 2);
  assert.match(stderr, /no PEM certificate/);
});
