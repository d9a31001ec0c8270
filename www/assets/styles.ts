import { assetUrl } from './files.js';

const sheets = new Map<string, CSSStyleSheet>();

/** Styles a shadow root or a document in a way that a CSP without `style-src 'unsafe-inline'` allows. */
export function addStyles(root: ShadowRoot | Document, css: string): void {
  const [page, parent] = 'head' in root ? [root, root.head] : [root.ownerDocument, root];
  // A constructed sheet belongs to one document, so a root in a frame cannot adopt ours.
  if (root.adoptedStyleSheets && page === document) {
    let sheet = sheets.get(css);
    if (!sheet) {
      sheets.set(css, (sheet = new CSSStyleSheet()));
      sheet.replaceSync(css);
    }
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return;
  }
  const style = page.createElement('style');
  style.textContent = css;
  parent.appendChild(style);
  if (style.isConnected && !style.sheet) void addThroughLink(parent, css);
}

/** The CSP has refused a style element. It allows a sheet of our own origin, and rules that a script adds to that. */
async function addThroughLink(parent: ShadowRoot | Element, css: string): Promise<void> {
  const link = parent.ownerDocument.createElement('link');
  Object.assign(link, { rel: 'stylesheet', crossOrigin: 'anonymous', href: await assetUrl('pkg/blank.css') });
  link.onload = () => link.sheet?.insertRule(`@media all{${css}}`, 0);
  parent.appendChild(link);
}
