// For browsers in which the element cannot run: puts a link to the file in each <pdf-viewer>.
// It is lowered to ES5 and loaded by `<script nomodule>`, so it keeps to the oldest DOM.

/** The links made here, which follow their element's address. Any other link is the page's own. */
const MARK = 'data-pdf-viewer-link';
/** "Download" in Chinese and English, escaped since an old page may not be in UTF-8. */
const LABEL = `${String.fromCharCode(0x4e0b, 0x8f7d)} / Download`;

function addLink(viewer: Element): void {
  let link = viewer.querySelector('a');
  if (link && !link.hasAttribute(MARK)) return;
  const isDenied = /download/i.test(viewer.getAttribute('deny') || '');
  const isOffered = !isDenied && /^\s*$|download/i.test(viewer.getAttribute('toolbar') || '');
  const address = isOffered && (viewer.getAttribute('public-url') || viewer.getAttribute('src'));
  const probe = document.createElement('a');
  probe.href = address || '';
  if (!address || !/^https?:/.test(probe.href)) return void (link && viewer.removeChild(link));
  if (!link) {
    link = viewer.appendChild(probe);
    link.setAttribute(MARK, '');
    link.appendChild(document.createTextNode(viewer.getAttribute('filename') || LABEL));
  }
  link.href = address;
}

function addLinks(): void {
  const viewers = document.getElementsByTagName('pdf-viewer');
  for (let at = 0; at < viewers.length; at++) addLink(viewers[at]);
}

addLinks();
document.addEventListener('DOMContentLoaded', addLinks);
if (typeof MutationObserver !== 'undefined') {
  const changes = {
    childList: true,
    subtree: true,
    attributes: true,
    attributeFilter: ['src', 'public-url', 'toolbar', 'deny'],
  };
  new MutationObserver(addLinks).observe(document.documentElement, changes);
}

export {};
