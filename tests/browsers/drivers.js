// Browsers that Playwright cannot drive, each through its own protocol. A driver takes an empty folder and a list to add
// its clean-ups to, and gives `goto`, `evaluate`, `click` and `screenshot`. Files are saved in the folder's Downloads.
// WebKit's also has `send`, for any WebDriver command of its session.
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { installPackages, which } from '../../scripts/lib/system.js';
import { toolsWithoutPackage } from '../package/support/install.js';
import { eventually, VIEWPORT } from '../package/support/invoice.js';
import { freePort, startProgram } from '../package/support/servers.js';

/** CDP and WebDriver BiDi frame their commands alike. */
async function connect(url) {
  const WebSocket = createRequire(join(await toolsWithoutPackage(), 'package.json'))('ws');
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  const pending = new Map();
  socket.on('error', () => undefined);
  socket.on('close', () => pending.forEach((settle) => settle({ error: 'The browser has gone.' })));
  socket.on('message', (data) => {
    const answer = JSON.parse(data);
    pending.get(answer.id)?.(answer);
  });
  return async (method, params = {}) => {
    const id = pending.size + 1;
    socket.send(JSON.stringify({ id, method, params }));
    const answer = await new Promise((settle) => pending.set(id, settle));
    if (answer.error) throw new Error(`${method}: ${JSON.stringify(answer)}`);
    return answer.result;
  };
}

const tap = (x, y) => [
  {
    type: 'pointer',
    id: 'mouse',
    actions: [
      { type: 'pointerMove', x, y },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ],
  },
];

/** A home of its own keeps a browser's files in the folder. */
function homeIn(folder) {
  mkdirSync(join(folder, 'Downloads'));
  writeFileSync(join(folder, 'user-dirs.dirs'), 'XDG_DOWNLOAD_DIR="$HOME/Downloads"\n');
  return { HOME: folder, XDG_CONFIG_HOME: folder, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder };
}

export async function oldChromium(version, folder, stops) {
  installPackages(['libnss3', 'libexpat1']);
  const packed = join(await toolsWithoutPackage(), `node_modules/chromium-${version}/bin`);
  const archive = readdirSync(packed).find((name) => /^chromium.*\.br$/.test(name));
  const program = join(folder, 'chromium');
  writeFileSync(program, brotliDecompressSync(readFileSync(join(packed, archive))), { mode: 0o755 });
  const flags = `--headless --disable-gpu --single-process --no-zygote --no-sandbox --disable-dev-shm-usage
    --disable-background-networking --remote-debugging-port=0 --window-size=${VIEWPORT.width},${VIEWPORT.height} about:blank`;
  const { match, stop } = await startProgram(program, flags.split(/\s+/), {
    env: homeIn(folder),
    ready: /ws:\/\/(\S+?)\//,
  });
  stops.push(stop);
  const send = await eventually(async () => {
    const targets = await (await fetch(`http://${match[1]}/json/list`)).json();
    return connect(targets.find(({ type }) => type === 'page').webSocketDebuggerUrl);
  });
  await send('Page.setDownloadBehavior', { behavior: 'allow', downloadPath: join(folder, 'Downloads') });
  return {
    goto: (url) => send('Page.navigate', { url }),
    async evaluate(expression) {
      const { result, exceptionDetails } = await send('Runtime.evaluate', {
        expression,
        returnByValue: true,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    async click(x, y) {
      for (const type of ['mousePressed', 'mouseReleased'])
        await send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
    },
    screenshot: async () => Buffer.from((await send('Page.captureScreenshot')).data, 'base64'),
  };
}

export async function firefox(folder, stops) {
  if (!which('firefox-esr', 'firefox')) installPackages(['firefox-esr']);
  const env = homeIn(folder);
  const preferences = {
    'browser.download.folderList': 2,
    'browser.download.dir': join(folder, 'Downloads'),
    'browser.download.alwaysOpenPanel': false,
    'pdfjs.disabled': true,
    // It would otherwise call its maker's services.
    'network.dns.disabled': true,
    'network.proxy.type': 0,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(folder, 'user.js'), lines.join(''));
  const args = ['--headless', '--no-remote', '--profile', folder, '--remote-debugging-port=0'];
  const { match, stop } = await startProgram(which('firefox-esr', 'firefox'), args, { env, ready: /(ws:\S+)\s/ });
  stops.push(stop);
  const send = await connect(`${match[1]}/session`);
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: VIEWPORT });
  return {
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(text) {
      const expression = `Promise.resolve(${text}).then(JSON.stringify)`;
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return JSON.parse(result.value ?? 'null');
    },
    click: (x, y) => send('input.performActions', { context, actions: tap(x, y) }),
    screenshot: async () => Buffer.from((await send('browsingContext.captureScreenshot', { context })).data, 'base64'),
  };
}

/** WebKit's driver takes a screenshot at the next paint, which a page at rest never makes. */
const KEEP_PAINTING = () => {
  const { style } = document.documentElement;
  window.pulse ??= setInterval(() => (style.background = style.background ? '' : '#fffffe'), 300);
};

export async function webkit(folder, stops, settings = {}) {
  installPackages(['webkit2gtk-driver', 'xvfb']);
  const screen = `${VIEWPORT.width + 200}x${VIEWPORT.height + 200}x24`;
  const display = await startProgram('Xvfb', ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp'], {
    ready: /^(\d+)\n/m,
  });
  stops.push(display.stop);
  const port = await freePort();
  const env = {
    ...homeIn(folder),
    DISPLAY: `:${display.match[1]}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    ...settings,
  };
  stops.push((await startProgram('WebKitWebDriver', [`--port=${port}`], { env })).stop);
  async function send(path, body) {
    const request = {
      signal: AbortSignal.timeout(90_000),
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${JSON.stringify(value)}`);
    return value;
  }
  await eventually(() => send('/status'));
  const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, VIEWPORT);
  const evaluate = (text) => send(`${session}/execute/sync`, { script: `return ${text}`, args: [] });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate,
    send: (path, body) => send(session + path, body),
    click: (x, y) => send(`${session}/actions`, { actions: tap(x, y) }),
    async screenshot() {
      await evaluate(`void (${KEEP_PAINTING})()`);
      return Buffer.from(await send(`${session}/screenshot`), 'base64');
    },
  };
}
