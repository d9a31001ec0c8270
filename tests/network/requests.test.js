// Stalls, busy servers and redirects, through the API in Node.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { readInvoices } from '../../pkg/batch.js';
import { configure, openDocument, preload } from '../../pkg/index.js';
import { fileServer, scans } from '../ranges/scans.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { answersWith, drips, inTurn, neverAnswers, oneAtATime, stallsHalfway, takesRanges } from './servers.js';

const INVOICE = specimenBytes('digital-stamp.pdf');
const STALLED = { code: 'timeout', waitingFor: 'file' };
const [site, elsewhere] = await Promise.all([startSite(), startSite(), preload()]);
after(() => [site, elsewhere].forEach(({ close }) => close()));

let lastPath = 0;
function urlOf(route, server = site) {
  server.routes[`/${++lastPath}`] = route;
  return `${server.url}/${lastPath}`;
}

async function open(t, source, options) {
  const doc = await openDocument(source, options);
  t.after(doc.close);
  return doc;
}

test('a link that never answers, or stalls halfway, is reported, fails, and lets go of its connection', async () => {
  for (const route of [neverAnswers, stallsHalfway(INVOICE)]) {
    let [closed, stalls] = [undefined, 0];
    const url = urlOf((request, response) => {
      closed = new Promise((resolve) => response.once('close', resolve));
      route(request, response);
    });
    await assert.rejects(openDocument(url, { stallTimeout: 500, onStall: () => stalls++ }), STALLED);
    assert.ok(stalls > 0);
    await closed;
  }
});

test('the default gives up within a minute', async (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] });
  const opening = openDocument(new Response(new ReadableStream()));
  await new Promise(setImmediate);
  t.mock.timers.tick(60_000);
  await assert.rejects(opening, STALLED);
});

test('in a batch a stall costs one file, and waiting behind a slow one costs none', async (t) => {
  configure({ stallTimeout: 1000 });
  t.after(() => configure({ stallTimeout: 0 }));
  const queue = oneAtATime(inTurn(drips(INVOICE, 30, 50), answersWith(200, {}, INVOICE)));
  const { entries } = await readInvoices([urlOf(queue), urlOf(queue), urlOf(neverAnswers)]);
  assert.deepEqual(
    entries.map(({ error }) => error?.code),
    [undefined, undefined, 'timeout'],
  );
});

test('a large PDF loads from a server that answers one request at a time', async (t) => {
  const doc = await open(t, urlOf(oneAtATime(takesRanges(scans()))), { ranges: true });
  assert.equal(await doc.text(70), 'Page 70.');
});

test('a range is retried after 408 and 429, no sooner than Retry-After says', async (t) => {
  const server = fileServer(scans({ pages: 12 }));
  const url = urlOf(server);
  const doc = await open(t, url, { ranges: true, stallTimeout: 5000 });
  const answerWith = (route) => (site.routes[new URL(url).pathname] = route);

  let opensAt;
  answerWith(
    inTurn(answersWith(408), (request, response) => {
      opensAt ??= Date.now() + 1900;
      if (Date.now() >= opensAt) return server(request, response);
      answerWith(answersWith(403));
      setTimeout(answerWith, opensAt - Date.now(), server);
      response.writeHead(429, { 'retry-after': 2 }).end();
    }),
  );
  assert.equal(await doc.text(5), 'Page 5.');

  answerWith(answersWith(429, { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() }));
  await assert.rejects(doc.text(8), { code: 'http', status: 429, message: /Try again later/ });
  answerWith(server);
  assert.equal(await doc.text(8), 'Page 8.');
});

test('a range that stalls fails all that wait for it, and can be asked for again', async (t) => {
  const server = fileServer(scans({ pages: 12 }));
  const url = urlOf(server);
  const doc = await open(t, url, { ranges: true, stallTimeout: 1500 });
  site.routes[new URL(url).pathname] = inTurn(neverAnswers, server);
  await Promise.all([doc.text(8), doc.links(8)].map((reading) => assert.rejects(reading, STALLED)));
  assert.equal(await doc.text(8), 'Page 8.');
});

test("the caller's headers follow a redirect only within their origin", async (t) => {
  const seen = [];
  const noting = (route) => (request, response) => {
    seen.push(`${request.method} ${request.headers['x-access-token']}`);
    route(request, response);
  };
  const redirect = (status, location) => noting(answersWith(status, { location }));
  const home = urlOf(noting(answersWith(200, {}, INVOICE)));
  const away = urlOf(redirect(302, home), elsewhere);
  const headers = { 'X-Access-Token': 'secret' };

  await open(t, urlOf(redirect(301, new URL(urlOf(redirect(302, away))).pathname)), { httpHeaders: headers });
  assert.deepEqual(seen.splice(0), ['GET secret', 'GET secret', 'GET undefined', 'GET undefined']);
  await open(t, new Request(urlOf(redirect(307, away)), { method: 'POST', body: '{}', headers }));
  assert.deepEqual(seen.splice(0), ['POST secret', 'POST undefined', 'GET undefined']);

  const store = fileServer(scans({ pages: 12 }));
  const doc = await open(t, urlOf(redirect(302, urlOf(store, elsewhere))), { httpHeaders: headers, ranges: true });
  assert.deepEqual([await doc.text(9), Boolean(doc.fetchAll)], ['Page 9.', true]);
  assert.ok(store.headers.every((sent) => !sent['x-access-token']));

  site.routes['/loop'] = answersWith(302, { location: '/loop' });
  await assert.rejects(openDocument(`${site.url}/loop`, { httpHeaders: headers }), { code: 'network' });
});
