import type { PdfViewerElement } from '../element/api.js';

const USER_AGENTS: Record<string, string> = {
  ios: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148 MicroMessenger/8.0.50',
  android:
    'Mozilla/5.0 (Linux; Android 14; wv) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36 MicroMessenger/8.0.50',
};

/** Loads a viewer in the phone's frame, whose downloads go the way that they would in WeChat. */
export async function startPhone(frame: HTMLIFrameElement, system: () => string): Promise<PdfViewerElement> {
  await new Promise((onload) => Object.assign(frame, { onload, src: 'demo/phone.html' }));
  const viewer = frame.contentDocument!.querySelector('pdf-viewer')!;
  let isOurs = false;
  viewer.addEventListener('download', (event) => {
    if (isOurs || event.detail.attachment) return;
    event.preventDefault();
    isOurs = true;
    const done = (): unknown => (isOurs = false);
    viewer.download({ as: event.detail.as, userAgent: USER_AGENTS[system()] }).then(done, done);
  });
  return viewer;
}
