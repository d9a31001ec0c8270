// Pages that are made of the real libraries, which are served under /lib/.
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { sendFile } from '../../scripts/lib/files.js';
import { installHostLibraries } from '../package/support/install.js';
import { serve, useBrowser } from '../viewer/harness.js';

export const LIBRARIES = await installHostLibraries();

export const IPHONE = {
  viewport: { width: 390, height: 750 },
  hasTouch: true,
  isMobile: true,
  userAgent:
    'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Version/17.5 Mobile/15E148 Safari/604.1',
};

export const html = (body) =>
  serve(
    Buffer.from(
      '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">' +
        `<link rel="icon" href="data:,"></head><body style="margin:0">${body}</body></html>`,
    ),
    'text/html',
  );

/** One classic script, for what has no build for a browser. `code` may import the libraries. */
export async function bundle(code, define = {}) {
  const entry = join(LIBRARIES, 'entry.js');
  const build = await rolldown({
    input: entry,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"', ...define } },
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? code : null) },
    ],
  });
  const { output } = await build.generate({ format: 'iife', codeSplitting: false });
  return serve(Buffer.from(output[0].code), 'text/javascript');
}

/** As `useBrowser`, with `kit.with(files, device)` for a blank page that has loaded these scripts and sheets. */
export function useLibraries(routes = {}) {
  const library = (path) => (_, response) =>
    sendFile(join(LIBRARIES, 'node_modules'), path.slice('/lib'.length), response);
  const kit = useBrowser((path) => routes[path] ?? (path.startsWith('/lib/') && library(path)));
  kit.with = async (files, device) => {
    const page = await kit.blank(device);
    for (const file of files) {
      const url = file.startsWith('/') ? file : `/lib/${file}`;
      await (file.endsWith('.css') ? page.addStyleTag({ url }) : page.addScriptTag({ url }));
    }
    return page;
  };
  return kit;
}

/** Waits until the viewer can be read, and whatever it is in has stopped moving. */
export async function ready(page) {
  await page.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
  await page.locator('.viewport').click({ trial: true });
}
