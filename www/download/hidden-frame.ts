/** As long as a page takes to fail, and well inside the time that a person waits for a tap to do something. */
const PATIENCE_MS = 2000;
/** A download that has not begun is cancelled with its frame. */
const LIFETIME_MS = 120_000;

/**
 * Opens a link where, whatever it leads to, the page stays. An attachment is downloaded as from any link. Says whether
 * the frame came to show something instead, such as the browser's error page.
 */
export function openInHiddenFrame(url: string): Promise<boolean> {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-downloads allow-same-origin');
  frame.style.setProperty('display', 'none', 'important');
  frame.src = url;
  return new Promise((resolve) => {
    frame.onload = () => {
      // Some browsers also report the blank page that a download leaves in the frame.
      if (frame.contentDocument?.URL === 'about:blank') return;
      resolve(true);
      frame.remove();
    };
    document.documentElement.append(frame);
    setTimeout(resolve, PATIENCE_MS, false);
    setTimeout(() => frame.remove(), LIFETIME_MS);
  });
}
