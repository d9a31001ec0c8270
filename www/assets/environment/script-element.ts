const FRAME_NUDGE_MS = 200;

/** Runs a classic script, on a page or in a worker. */
export function runScript(url: string): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof document === 'undefined')
      return resolve((self as unknown as { importScripts(url: string): void }).importScripts(url));
    const script = document.createElement('script');
    script.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? '';
    if (/^http/.test(url)) script.crossOrigin = 'anonymous';
    // wujie runs a script in an idle callback, which Chromium may hold back until the next frame.
    const frames = setInterval(() => requestAnimationFrame(() => undefined), FRAME_NUDGE_MS);
    script.onload = script.onerror = () => {
      clearInterval(frames);
      resolve(script.remove());
    };
    script.src = url;
    document.head.appendChild(script);
  });
}
