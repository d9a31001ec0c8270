// The seven strategies. One that cannot go ahead passes on to another, and each returns what was attempted in the end.
import { lazily } from '../assets/lazily.js';
import { within } from '../assets/timing.js';
import { TAP_MS, type CheckedFile, type Delivery } from './delivery.js';
import { asFile, checkAborted, follow, share } from './handing-over.js';
import { openInHiddenFrame } from './hidden-frame.js';
import { guideContent, searchForLink, type LinkSearch } from './offers.js';
import type { Strategy } from './types.js';

export const loadGuide = (): Promise<typeof import('./guide/index.js')> => lazily(import('./guide/index.js'));

export const STRATEGIES: Record<Strategy, (delivery: Delivery) => Promise<Strategy>> = {
  async anchor(delivery) {
    const file = await delivery.fileIfReadable();
    const { mayBeDropped } = delivery.plan;
    // Where a blob is safe, a public link is only for what the page cannot read.
    const making = mayBeDropped || !file || !delivery.link ? delivery.publicUrl() : undefined;
    const publicUrl = (await (making && file ? within(TAP_MS, making) : making))?.url;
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
    const search = await searchForLink(delivery);
    await openGuide(delivery, search);
    if (!search.found?.url) return 'guide';
    void openInHiddenFrame(search.found.url);
    return 'system-browser';
  },

  async 'mini-program'(delivery) {
    const search = await searchForLink(delivery);
    const fallBack = (): void => void openGuide(delivery, search).catch(console.warn);
    const wasAsked = !search.found?.container && (await search.found?.openNatively?.(fallBack));
    return wasAsked ? 'mini-program' : openGuide(delivery, search);
  },

  guide: (delivery) => openGuide(delivery),

  async host(delivery) {
    const { save } = delivery.options;
    if (!save) throw new TypeError('The strategy "host" needs a `save` function.');
    const file = await delivery.file();
    const { filename, type, bytes } = file;
    const url = (await delivery.publicUrl()).url ?? delivery.link;
    checkAborted(delivery);
    // A copy, since a bridge may transfer the buffer and a viewer still needs it.
    const outcome = await save({ filename, type, url, bytes: bytes.slice(), blob: asFile(file) });
    return outcome === false ? STRATEGIES[delivery.plan.strategy](delivery) : 'host';
  },
};

async function openGuide(delivery: Delivery, search?: LinkSearch): Promise<Strategy> {
  const gather = async (): ReturnType<typeof guideContent> =>
    guideContent(delivery, search ?? (await searchForLink(delivery)));
  const [{ showGuide }, content] = await Promise.all([loadGuide(), gather()]);
  checkAborted(delivery);
  showGuide(content, delivery.options);
  return 'guide';
}

/** Whether the browser, asking for itself, would get these bytes. A link may work only once, or a session end. */
async function suitsAnchor(delivery: Delivery, file: CheckedFile, link: string): Promise<boolean> {
  if (file.wasEncoded) return false;
  const isInsisted = delivery.plan.mayBeDropped || delivery.options.strategy === 'anchor';
  if (!isInsisted && !file.linkKeepsName) return false;
  const answer = await delivery.ask(link);
  return answer === 'file' || (isInsisted && (answer === 'foreign-file' || answer === 'slow'));
}

/** The download has been attempted by now, so failing to show this must not fail the call. */
async function offerOtherWays(delivery: Delivery): Promise<void> {
  const guide = await loadGuide().catch(() => undefined);
  guide?.showNotice(() => STRATEGIES.guide(delivery), delivery.options);
}
