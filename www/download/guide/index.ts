// The guide: what a person can do where a download does not work.
import { copyText } from '../clipboard.js';
import type { GuideContent, LinkOffer, Pictures } from './content.js';
import { button, drawing, element } from './dom.js';
import { dialogInUse, Layer, type Look } from './layer.js';
import { makeImage, pictureView } from './picture.js';
import { leadsWithLink, pointsAtMenu, waysView } from './ways.js';

const NOTICE_MS = 15_000;
const ARROW = 'M6 70c30 2 50-22 54-67M48 17L60 3l10 15';

/** A button. What it gives is shown in the status line. */
type Action = [label: string, act: () => Promise<string | void> | void];

export function showGuide(content: GuideContent, look: Look): void {
  new Guide(content, look).open();
}

/** A line at the foot of the page that leads to the guide, after an attempt that failed or may have. */
export function showNotice(
  openGuide: () => Promise<unknown>,
  look: Look,
  word: 'notStarted' | 'actionFailed' = 'notStarted',
): void {
  // Unlike the guide it is not modal, so it can be tapped only inside a dialog that is.
  const layer = new Layer(look, dialogInUse);
  const message = element('span', { class: 'message', role: 'status' });
  const more = button('more', layer.texts.otherWays, () =>
    openGuide().catch(() => (message.textContent = layer.texts.failed)),
  );
  layer.show(element('div', { class: 'notice' }, message, more, layer.closeButton()));
  // Screen readers announce a change to a live region, but not its first content.
  setTimeout(() => (message.textContent = layer.texts[word]));
  setTimeout(() => layer.hasFocus || layer.close(), NOTICE_MS);
}

class Guide {
  private readonly layer: Layer;
  private readonly body = element('div');
  private readonly buttons = element('div', { class: 'actions' });
  private readonly status = element('p', { class: 'status', role: 'status' });
  private readonly arrow = drawing('arrow', 76, ARROW);
  private dialog!: HTMLElement;
  /** Absent while it is being looked for. */
  private link?: LinkOffer;
  private pictures?: Pictures;
  private isOnPicture = false;
  private image?: HTMLImageElement;

  constructor(
    private readonly content: GuideContent,
    private readonly look: Look,
  ) {
    this.layer = new Layer(look);
  }

  open(): void {
    const foot = element('div', { class: 'foot' }, this.buttons, this.status);
    this.dialog = this.layer.showModal(element('div', { class: 'card' }, this.body, foot, this.layer.closeButton()));
    this.follow(this.content.link);
  }

  private follow(link: GuideContent['link']): void {
    const isFound = 'outcome' in link;
    this.link = isFound ? link : undefined;
    if (!this.isOnPicture) this.showWays();
    if (isFound) return;
    const failed = (): LinkOffer => ({ outcome: 'unknown' });
    void link.catch(failed).then((found) => this.follow((this.content.link = found)));
  }

  /** The first action is the likeliest to help. */
  private showView(nodes: (Node | false)[], actions: (Action | false | undefined)[], hasArrow = false): void {
    this.body.textContent = this.buttons.textContent = this.status.textContent = '';
    this.body.append(element('div', {}, ...nodes));
    for (const [label, act] of actions.filter((action): action is Action => Boolean(action))) {
      const onclick = async (): Promise<unknown> => (this.status.textContent = (await act()) ?? '');
      this.buttons.append(button(this.buttons.firstChild ? 'action' : 'action primary', label, onclick));
    }
    this.dialog.classList.toggle('pointing', hasArrow);
    if (hasArrow) this.dialog.prepend(this.arrow);
    else this.arrow.remove();
    this.body.querySelector('h2')!.focus({ preventScroll: true });
  }

  private showWays(): void {
    const { content, link } = this;
    const { share, download, pictures } = content;
    const { texts } = this.layer;
    const { url, openNatively, container } = link ?? {};
    const sayFailed = (): string => (this.status.textContent = texts.failed);
    const linkActions: (Action | false | undefined)[] = [
      openNatively && [
        texts.native,
        () => openNatively(sayFailed).then((wasAsked) => (wasAsked ? '' : texts.failed), sayFailed),
      ],
      !!url && [texts.copy, async () => ((await copyText(url, this.body)) ? texts.copied : texts.notCopied)],
    ];
    const hostActions = content.hostActions.map(({ label, run }): Action => [label, () => this.runForHost(run)]);
    this.isOnPicture = false;
    this.setImage();
    this.showView(
      waysView(texts, content, link),
      [
        share && [texts.share, async () => ((await share()) ? '' : texts.notShared)],
        ...(leadsWithLink(link) ? [...linkActions, ...hostActions] : [...hostActions, ...linkActions]),
        link?.outcome === 'unknown' && [texts.retry, () => this.follow(content.findLinkAgain())],
        pictures && [texts.picture, () => this.showPicture()],
        download && [
          texts.download,
          () => download(container ? undefined : url).then(() => texts.attempted, sayFailed),
        ],
      ],
      pointsAtMenu(content, link),
    );
  }

  /** The guide closes first, since it would cover a dialog that the host opens. */
  private async runForHost(run: () => unknown): Promise<void> {
    this.layer.close();
    try {
      await run();
    } catch (error) {
      console.error(error);
      showNotice(async () => showGuide(this.content, this.look), this.look, 'actionFailed');
    }
  }

  private setImage(image?: HTMLImageElement): void {
    this.image?.remove();
    this.image = image && this.layer.host.appendChild(image);
  }

  /** Gives what the status line should say afterwards. */
  private async showPicture(wanted?: number): Promise<string> {
    const { texts } = this.layer;
    let [page, pages, image]: [number, number, HTMLImageElement?] = [1, 1];
    this.status.textContent = texts.making;
    try {
      const { count, first, draw } = (this.pictures ??= await this.content.pictures!());
      [page, pages] = [wanted ?? first, count];
      image = await makeImage(await draw(page), texts.pictureAlt);
    } catch (error) {
      console.warn(error);
      // In a longer file the other pages stay in reach.
      if (pages < 2) return texts.noPicture;
    }
    this.isOnPicture = true;
    this.setImage(image);
    this.showView(pictureView(texts, page, pages), [
      page < pages && [texts.nextPage, () => this.showPicture(page + 1)],
      page > 1 && [texts.previousPage, () => this.showPicture(page - 1)],
      [texts.back, () => this.showWays()],
    ]);
    return image ? '' : texts.noPicture;
  }
}
