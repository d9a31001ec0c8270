// The seven strategies. One that cannot go ahead passes on to another, and each returns what was attempted in the end.
import { abortError } from '../api/errors.js';
import type { GuideContent } from './guide/index.js';
import type { CheckedFile, Delivery } from './delivery.js';
import { openInHiddenFrame } from './hidden-frame.js';
import { isSameOrigin } from './links.js';
import { openNativePage } from './mini-program.js';
import { canShare } from './surroundings.js';
import type { Strategy } from './types.js';

export const loadGuide = (): Promise<typeof import('./guide/index.js')> => import('./guide/index.js');

export const STRATEGIES: Record<Strategy, (delivery: Delivery) => Promise<Strategy>> = {
  async anchor(delivery) {
    const file = await delivery.fileIfReadable();
    const { mayBeDropped } = delivery.plan;
    // Where a blob is safe, a public link is only for what the page cannot read.
    const publicUrl = mayBeDropped || !file || !delivery.link ? await delivery.publicUrl() : undefined;
    const link = publicUrl ?? delivery.link;
    if (!link || (file && !publicUrl && !(await suitsAnchor(delivery, file, link)))) return STRATEGIES.blob(delivery);
    checkAborted(delivery);
    if (delivery.doubt) {
      if (await openInHiddenFrame(link)) throw delivery.doubt;
      await offerOtherWays(delivery);
      return 'anchor';
    }
    const inNewTab = await follow(delivery, link, file?.filename);
    if (mayBeDropped || inNewTab) await offerOtherWays(delivery);
    return 'anchor';
  },

  async blob(delivery) {
    const file = await delivery.fileIfReadable();
    if (!file) return STRATEGIES.anchor(delivery);
    checkAborted(delivery);
    delivery.core.saveBlob(asFile(file), file.filename);
    if (delivery.plan.mayBeDropped) await offerOtherWays(delivery);
    return 'blob';
  },

  async share(delivery) {
    const file = await delivery.fileIfReadable();
    checkAborted(delivery);
    if (file && (await share(asFile(file)))) return 'share';
    // Most often the tap grew too old while the file loaded. The guide's button gives a new one.
    return STRATEGIES.guide(delivery);
  },

  async 'system-browser'(delivery) {
    await STRATEGIES.guide(delivery);
    const link = await delivery.outsideLink();
    if (!link) return 'guide';
    void openInHiddenFrame(link);
    return 'system-browser';
  },

  async 'mini-program'(delivery) {
    const page = delivery.options.miniProgramPage;
    const link = page && (await delivery.outsideLink());
    if (!link) return STRATEGIES.guide(delivery);
    // The native page goes by the extension, which only the bytes can be trusted to give.
    const filename = (await delivery.fileIfReadable())?.filename ?? delivery.core.name(delivery.hints({ url: link }));
    const query = `url=${encodeURIComponent(link)}&filename=${encodeURIComponent(filename)}`;
    checkAborted(delivery);
    const fallBack = (): void => void STRATEGIES.guide(delivery).catch(() => undefined);
    const wasAsked = await openNativePage(`${page}${page.includes('?') ? '&' : '?'}${query}`, fallBack);
    return wasAsked ? 'mini-program' : STRATEGIES.guide(delivery);
  },

  async guide(delivery) {
    const [{ showGuide }, content] = await Promise.all([loadGuide(), guideContent(delivery)]);
    checkAborted(delivery);
    showGuide(content, delivery.options);
    return 'guide';
  },

  async host(delivery) {
    const { save } = delivery.options;
    if (!save) throw new TypeError('The strategy "host" needs a `save` function.');
    const file = await delivery.file();
    const { filename, type, bytes } = file;
    const url = (await delivery.publicUrl()) ?? delivery.link;
    checkAborted(delivery);
    // A copy, since a bridge may transfer the buffer and a viewer still needs it.
    const outcome = await save({ filename, type, url, bytes: bytes.slice(), blob: asFile(file) });
    return outcome === false ? STRATEGIES[delivery.plan.strategy](delivery) : 'host';
  },
};

/**
 * Follows a link without ever replacing the page, and says whether that took a new tab. A browser navigates to any link
 * that leaves the origin, even by a redirect, so only one that is seen to stay is followed in place.
 */
async function follow(delivery: Delivery, link: string, filename?: string): Promise<boolean> {
  const staysHere = isSameOrigin(link) && (await delivery.ask(link)) === 'file';
  checkAborted(delivery);
  const name = staysHere ? (filename ?? delivery.core.name(delivery.hints())) : undefined;
  delivery.core.follow(link, name, !staysHere);
  return !staysHere;
}

/** Whether the browser, asking for itself, would get these bytes. A link may work only once, or a session end. */
async function suitsAnchor(delivery: Delivery, file: CheckedFile, link: string): Promise<boolean> {
  if (file.wasEncoded) return false;
  const isInsisted = delivery.plan.mayBeDropped || delivery.options.strategy === 'anchor';
  if (!isInsisted && !file.linkKeepsName) return false;
  const answer = await delivery.ask(link);
  return answer === 'file' || (isInsisted && (answer === 'foreign-file' || answer === 'slow'));
}

/** Whether the sheet opened. A person who closes it again has still had it. */
async function share(file: File): Promise<boolean> {
  if (!canShare(file)) return false;
  try {
    await navigator.share({ files: [file] });
    return true;
  } catch (error) {
    return (error as Error).name === 'AbortError';
  }
}

async function guideContent(delivery: Delivery): Promise<GuideContent> {
  const { core, plan, options } = delivery;
  const link = await delivery.outsideLink();
  // With no link, loading the file brings out the true cause, such as a 404. Sharing needs it ready before the tap.
  const file = delivery.isLoaded || !link || plan.offersShare ? await delivery.fileIfReadable() : undefined;
  const shared = file && plan.offersShare ? asFile(file) : undefined;
  return {
    host: core.detect(options.userAgent),
    hasMenu: plan.hasMenu,
    link,
    picture: options.picture,
    share: shared && canShare(shared) ? () => share(shared) : undefined,
    download: plan.offersDownload ? () => tryAnyway(delivery) : undefined,
  };
}

async function tryAnyway(delivery: Delivery): Promise<void> {
  const link = await delivery.outsideLink();
  // An app's download listener can take a real URL, and never a blob.
  // A web view opens a new tab in place of the page, so a link that may be shown instead goes to a frame.
  if (link)
    return void ((await delivery.ask(link)) === 'file' ? await follow(delivery, link) : openInHiddenFrame(link));
  const file = await delivery.file();
  delivery.core.saveBlob(asFile(file), file.filename);
}

/** The download has been attempted by now, so failing to show this must not fail the call. */
async function offerOtherWays(delivery: Delivery): Promise<void> {
  const guide = await loadGuide().catch(() => undefined);
  guide?.showNotice(() => STRATEGIES.guide(delivery), delivery.options);
}

function asFile({ bytes, filename, type }: CheckedFile): File {
  return new File([bytes], filename, { type });
}

function checkAborted(delivery: Delivery): void {
  if (delivery.options.signal?.aborted) throw abortError();
}
