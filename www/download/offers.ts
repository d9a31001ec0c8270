// Works out what the guide can offer for one download.
import { within } from '../assets/timing.js';
import { Delivery } from './delivery.js';
import type { GuideContent, LinkOffer } from './guide/content.js';
import { openInHiddenFrame } from './hidden-frame.js';
import { openNativePage } from './mini-program.js';
import { findOutsideLink } from './outside-link.js';
import { asFile, checkAborted, follow, share } from './handing-over.js';
import { canShare } from './surroundings.js';

/** The guide opens after this long, and adds the link when it comes. */
const LINK_WAIT_MS = 3000;

/** The search for a link, and its result if that came in time for the tap. */
export interface LinkSearch {
  finding: Promise<LinkOffer>;
  found?: LinkOffer;
}

export async function searchForLink(delivery: Delivery): Promise<LinkSearch> {
  const finding = findOffer(delivery);
  return { finding, found: await within(LINK_WAIT_MS, finding) };
}

async function findOffer(delivery: Delivery): Promise<LinkOffer> {
  const { core, options, fromViewer } = delivery;
  const link = await findOutsideLink(delivery);
  const { url } = link;
  if (!url && fromViewer.container) {
    const { source, options: own, loaded } = fromViewer.container;
    const { miniProgramPage, userAgent, stallTimeout } = options;
    const container = new Delivery(core, source, { miniProgramPage, userAgent, stallTimeout, ...own }, { loaded });
    const offer = await findOffer(container);
    return offer.url ? { ...offer, container: await container.filename(offer.url) } : offer;
  }

  const page = options.miniProgramPage;
  if (!url || !page || ![options.strategy, delivery.plan.strategy].includes('mini-program')) return link;
  async function openNatively(onFailure: () => void): Promise<boolean> {
    // The native page goes by the extension.
    const query = `url=${encodeURIComponent(url!)}&filename=${encodeURIComponent(await delivery.filename(url))}`;
    checkAborted(delivery);
    return openNativePage(`${page}${page!.includes('?') ? '&' : '?'}${query}`, onFailure);
  }
  return { ...link, openNatively };
}

export async function guideContent(delivery: Delivery, { finding, found }: LinkSearch): Promise<GuideContent> {
  const { core, plan, options, fromViewer } = delivery;
  const { picture, pages = 1 } = options;
  // With no link, loading the file brings out the true cause, such as a 404. Sharing needs it ready before the tap.
  const needsFile = delivery.isLoaded || (found && (!found.url || plan.offersShare));
  const file = needsFile ? await delivery.fileIfReadable() : undefined;
  const filename = file?.filename ?? core.name(delivery.hints());
  const shared = file && plan.offersShare ? asFile(file) : undefined;
  return {
    host: core.detect(options.userAgent),
    hasMenu: plan.hasMenu && !fromViewer.isEdited,
    isEdited: fromViewer.isEdited,
    isCopy: fromViewer.isCopy,
    link: found ?? finding,
    findLinkAgain: () => findOffer(delivery),
    pictures: picture ? async () => ({ count: pages, first: 1, draw: picture }) : fromViewer.pictures,
    share: shared && canShare(shared) ? () => share(shared) : undefined,
    download: plan.offersDownload ? (link) => tryAnyway(delivery, link) : undefined,
    hostActions: (options.actions ?? []).map((action) => ({
      label: String(action.label),
      run: () => action.run({ filename }),
    })),
  };
}

/** An app's download listener can take a real URL, and never a blob. */
async function tryAnyway(delivery: Delivery, link?: string): Promise<void> {
  if (!link) {
    const file = await delivery.file();
    return delivery.core.saveBlob(asFile(file), file.filename);
  }
  // A web view opens a new tab in place of the page, so a link that may be shown instead goes to a frame.
  if ((await delivery.ask(link)) === 'file') await follow(delivery, link);
  else void openInHiddenFrame(link);
}
