// The viewer's store, in Node with no DOM. Files and documents are stand-ins that record what is asked of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';

const MODULES = ['element/state/index', 'element/state/search', 'element/state/bar', 'element/scope', 'api/errors'];
const pathOf = (module) => fileURLToPath(new URL(`../../www/${module}.ts`, import.meta.url));
const entry = {
  resolveId: (id) => (id === 'entry' ? id : null),
  load: (id) =>
    id === 'entry' ? MODULES.map((name) => `export * from ${JSON.stringify(pathOf(name))};`).join('') : null,
};
const { output } = await (await rolldown({ input: 'entry', plugins: [entry] })).generate();
const { answerSearch, createStore, fitBar, Scope, ViewerError } = await import(
  `data:text/javascript,${encodeURIComponent(output[0].code)}`
);

const WORDS = { download: 'Download', facts: 'Invoice details' };

/** A connected viewer of ten-page files. `faults.load` and `faults.open` are thrown once each. */
async function viewer(settings, { faults = {}, password = '' } = {}) {
  const log = { loads: [], open: 0, events: [] };
  const throwOnce = (step) => {
    const fault = faults[step];
    delete faults[step];
    if (fault) throw fault;
  };
  const store = createStore((name, detail) => log.events.push([name, detail]) > 0, {
    async load(source) {
      log.loads.push(source);
      throwOnce('load');
      return { bytes: new Uint8Array(1) };
    },
    async open(file, options) {
      throwOnce('open');
      if (options.password !== password)
        throw new ViewerError(options.password ? 'password-wrong' : 'password-required', '');
      let isOpen = ++log.open > 0;
      return {
        format: 'pdf',
        numPages: 10,
        pageSizes: async () => Array(10).fill({ width: 600, height: 800 }),
        find: async (query, { onMatch }) => [2, 5, 9].forEach((page) => onMatch({ page, rects: [[1, 2, 3, 4]] })),
        close: async () => void (isOpen && log.open--, (isOpen = false)),
      };
    },
  });
  const configure = (given) => {
    for (const [name, value] of Object.entries(given)) store.ask('configure', name, value);
    return settle();
  };
  store.set({ isConnected: true });
  await configure(settings);
  return { store, log, configure };
}

test('a watcher runs when its keys change, and no longer than its scope', async () => {
  const { store } = await viewer({});
  const [seen, scope] = [[], new Scope()];
  store.watch(['page'], ({ page }) => seen.push(page), scope);
  store.during('menu', (menu, open) => (seen.push(`+${menu}`), open.onEnd(() => seen.push(`-${menu}`))), scope);
  for (const change of [{ page: 2 }, { page: 2, scale: 3 }, { menu: 'a' }, { menu: 'b' }]) store.set(change);
  scope.end();
  store.set({ page: 3, menu: 'c' });
  assert.deepEqual(seen, [1, 2, '+a', '-a', '+b', '-b']);
});

test('only the source that was set last is fetched, and the one before is closed', async () => {
  const { store, log, configure } = await viewer({ src: 'a', data: 'b' });
  await configure({ src: 'a' });
  assert.deepEqual([log.loads, log.open], [['b', 'a'], 1]);
  await configure({ src: '' });
  assert.deepEqual([store.state.doc, log.open], [undefined, 0]);
});

test('out of the page it frees the document, and keeps the bytes and the place', async () => {
  const { store, log } = await viewer({ src: 'once' });
  const place = { page: 4, scale: 2, spot: { index: 3, x: 0.4, y: 0.7 } };
  store.ask('changeView', { zoom: 2 });
  store.ask('showing', place);
  store.set({ isConnected: false });
  await settle();
  assert.deepEqual([log.open, store.state.doc], [0, undefined]);
  store.set({ isConnected: true });
  await settle();
  const { page, spot, view } = store.state;
  assert.deepEqual([log.loads, log.open, page, spot, view.zoom], [['once'], 1, 4, place.spot, 2]);
});

test('a source starts at the page that the host set, else at the one in its address', async () => {
  for (const [settings, page] of [
    [{ src: 'a.pdf#page=3' }, 3],
    [{ src: 'a.pdf#zoom=50&page=7' }, 7],
    [{ data: new URL('https://example.com/a#page=5') }, 5],
    [{ src: 'a.pdf#page=99' }, 10],
    [{ src: 'a.pdf#page=0' }, 1],
    [{ src: 'a.pdf?page=3' }, 1],
    [{ page: 2, src: 'a.pdf#page=3' }, 2],
    [{ src: 'a.pdf#page=3', page: 1 }, 1],
  ])
    assert.equal((await viewer(settings)).store.state.page, page, JSON.stringify(settings));
});

test('trying again asks the server again only if the bytes were the trouble', async () => {
  for (const [faults, loads] of [
    [{ open: new ViewerError('timeout', '') }, 1],
    [{ open: new ViewerError('asset', '') }, 1],
    [{ open: new ViewerError('not-a-document', '', { received: 'html' }) }, 2],
    [{ load: new ViewerError('network', '') }, 2],
  ]) {
    const [fault] = Object.values(faults);
    const { store, log } = await viewer({ src: 'a' }, { faults });
    assert.equal(store.state.error, fault);
    store.ask('retry');
    await settle();
    assert.deepEqual([store.state.error, log.open, log.loads.length], [undefined, 1, loads], fault.code);
  }
});

test('new headers reload a file that failed, and not one that is open', async () => {
  const { log, configure } = await viewer({ src: 'a' }, { faults: { load: new ViewerError('http', '') } });
  await configure({ httpHeaders: { token: '1' } });
  await configure({ httpHeaders: { token: '2' } });
  assert.deepEqual([log.loads.length, log.open], [2, 1]);
});

test('a password is asked for until it is right', async () => {
  const { store, log, configure } = await viewer({ src: 'a' }, { password: 'right' });
  store.ask('unlock', 'wrong');
  await settle();
  assert.deepEqual(store.state.lock, { wrong: true });
  await configure({ password: 'right' });
  assert.deepEqual(
    [store.state.lock, log.open, log.events.map(([, { wrong }]) => wrong)],
    [undefined, 1, [false, true]],
  );
});

test('the host hears of each change of page and zoom once', async () => {
  const { store, log } = await viewer({ src: 'a' });
  const show = (scale) => store.ask('showing', { page: store.state.page, scale });
  show(1);
  for (const [action, scale] of [
    ['previousPage', 1],
    ['nextPage', 1],
    ['zoomIn', 1.25],
    ['rotate', 1.25],
  ]) {
    store.ask('press', action);
    show(scale);
  }
  assert.deepEqual(log.events, [
    ['zoomchange', { zoom: 'auto', scale: 1 }],
    ['pagechange', { page: 2, numPages: 10 }],
    ['zoomchange', { zoom: 1.25, scale: 1.25 }],
  ]);
  assert.equal(store.state.view.rotation, 90);
});

test('a search starts from the page in view, wraps round, and ends with its bar', async () => {
  const { store } = await viewer({ src: 'a', page: 4 });
  answerSearch(store, new Scope());
  store.ask('press', 'search');
  const pages = [];
  for (let step = 0; step < 3; step++) pages.push((await store.ask('find', 'x')) && store.state.page);
  assert.deepEqual(pages, [5, 9, 2]);
  store.ask('press', 'search');
  assert.equal(store.state.found, undefined);
});

test('Download keeps its place on a bar of any width', async () => {
  const { store } = await viewer({ src: 'a', toolbar: 'print zoom download' });
  assert.deepEqual(fitBar(store.state, 20, WORDS).placed, ['download']);
  assert.deepEqual(fitBar(store.state, 400, WORDS).placed, ['download', 'zoom', 'print']);
});
