// Saving where WebAssembly is forbidden, as in Lockdown Mode: a click, WeChat's guide, and no login page saved as the file.
import type { Core, NameHints } from './core.js';
import { isSameOrigin } from './links.js';
import { surroundings } from './surroundings.js';

const BLOB_LIFETIME_MS = 120_000;

const isWeChatOnPhone = (agent = navigator.userAgent): boolean => /^(?=.*Mobile).*MicroMessenger/.test(agent);

export const basic: Core = {
  detect: (agent = navigator.userAgent) => ({
    app: isWeChatOnPhone(agent) ? 'wechat' : 'unknown',
    os: /iPhone|iPad/.test(agent) ? 'ios' : 'unknown',
  }),

  plan({ userAgent, link, isLoaded }) {
    const hasMenu = isWeChatOnPhone(userAgent);
    const ordinary = link && isSameOrigin(link) && !isLoaded ? 'anchor' : 'blob';
    // Other apps are not told apart here, so any phone is offered the guide afterwards.
    const { hasTouch, canShare, frameAllowsDownloads } = surroundings(userAgent);
    const mayBeDropped = hasTouch || !frameAllowsDownloads;
    return {
      strategy: hasMenu ? 'guide' : ordinary,
      mayBeDropped,
      hasMenu,
      offersShare: canShare,
      offersDownload: false,
    };
  },

  name: (hints) => `${stemOf(hints)}.pdf`,

  inspect(bytes, hints) {
    const head = new TextDecoder().decode(bytes.subarray(0, 1024)).trim();
    const extension = extensionOf(head, bytes);
    if (!extension) return head[0] === '<' ? 'html' : /^[[{]/.test(head) ? 'json' : 'unknown';
    return { filename: `${stemOf(hints)}.${extension}`, type: `application/${extension}`, linkKeepsName: !hints[1] };
  },

  follow(href, filename, inNewTab) {
    const anchor = Object.assign(document.createElement('a'), { href, rel: 'noopener' });
    if (inNewTab) anchor.target = '_blank';
    if (filename) anchor.download = filename;
    anchor.click();
  },

  saveBlob(blob, filename) {
    const url = URL.createObjectURL(blob);
    basic.follow(url, filename, false);
    setTimeout(() => URL.revokeObjectURL(url), BLOB_LIFETIME_MS);
  },
};

function extensionOf(head: string, bytes: Uint8Array): string | undefined {
  if (head.startsWith('PK')) return /OFD\.xml/i.test(new TextDecoder().decode(bytes.subarray(-65_536))) ? 'ofd' : 'zip';
  if (head.includes('%PDF-')) return 'pdf';
  return head.startsWith('<?xml') && !/<(html|error)\b/i.test(head) ? 'xml' : undefined;
}

/** The browser makes the name safe. */
function stemOf([given, header, url]: NameHints): string {
  const sent = /filename\*?="?(?:UTF-8'')?([ !#-:<-~]+)(?:"|;|$)/i.exec(header)?.[1];
  try {
    const name = given || decodeURIComponent(sent ?? (url.startsWith('http') ? new URL(url).pathname : ''));
    return name.replace(/^.*[/\\]|\.[a-z]{2,6}$/gi, '') || 'document';
  } catch {
    return 'document';
  }
}
